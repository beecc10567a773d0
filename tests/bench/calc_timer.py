"""Runs in LibreOffice's Python: prints the median seconds that each workbook takes to recalculate in full."""

import statistics
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException


def desktop(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(300):
        try:
            remote = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return remote.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", remote)
        except NoConnectException:
            time.sleep(0.1)
    raise SystemExit("LibreOffice did not start")


if __name__ == "__main__":
    office = desktop(sys.argv[1])
    for url in sys.argv[2:]:
        book, times = office.loadComponentFromURL(url, "_blank", 0, (PropertyValue(Name="Hidden", Value=True),)), []
        for _ in range(5):
            start = time.perf_counter()
            book.calculateAll()
            times.append(time.perf_counter() - start)
        print(statistics.median(times), book.Sheets[0]["D1"].Value)
        book.close(True)
    office.terminate()
