import sys

from asalbp.cli import main

sys.exit(main())
