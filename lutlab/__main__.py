from lutlab.cli.main import main

main()
