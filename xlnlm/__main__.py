import sys

from xlnlm.cli import main

sys.exit(main())
