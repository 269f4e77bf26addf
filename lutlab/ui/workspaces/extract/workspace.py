"""The Extract page: one tab for each way of recovering or assigning a LUT."""

from PySide6.QtWidgets import QTabWidget, QWidget

from lutlab.messages import tr
from lutlab.ui.document import Document
from lutlab.ui.widgets import column, plain_tip
from lutlab.ui.workspaces.extract.batch import BatchPage
from lutlab.ui.workspaces.extract.hald import HaldPage
from lutlab.ui.workspaces.extract.pair import PairPage
from lutlab.ui.workspaces.extract.routing import RoutingPage


class ExtractWorkspace(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.pair, self.batch = PairPage(document), BatchPage(document)
        self.routing, self.hald = RoutingPage(document), HaldPage(document)
        self.tabs = QTabWidget()
        self.tabs.tabBar().setAccessibleName(tr("Ways to extract"))
        for page, title, tip in (
            (self.pair, tr("Pair"), tr("A LUT from one picture and its graded version")),
            (self.batch, tr("Batch"), tr("One LUT from many pairs, or one for each scene")),
            (self.routing, tr("Routing"), tr("The right scene's LUT for each new shot")),
            (self.hald, tr("Hald"), tr("An exact LUT from a graded image of every color")),
        ):
            self.tabs.setTabToolTip(self.tabs.addTab(page, title), plain_tip(tip))
        self.setLayout(column(self.tabs))
        self.batch.saver.centroids_saved.connect(self.routing.offer_centroids)
