"""The process in which the console has a block list read. See `tasks.py`."""

from kiosk.service.block_lists.tasks import main

if __name__ == "__main__":
    main()
