from tests.extract.pictures import quick

__all__ = ["quick"]
