"""A workbook to fill in, with a column for every field that a table can give."""

import io

Example = str | float | bool

# By sheet and heading, the cells of the example. Its link needs two sites.
SHEETS: dict[str, dict[str, tuple[Example, ...]]] = {
    "Sites": {
        "Site": ("Paris", "Berlin"),
        "Latitude": (48.86, 52.52),
        "Longitude": (2.35, 13.4),
        "Cores": (64,),
        "Memory (GB)": (256,),
        "Storage (GB)": (2000,),
        "GPUs": (),
        "Opening cost": (5000,),
        "Cost per core": (10,),
        "Cost per GB RAM": (1,),
        "Cost per GB disk": (),
        "Cost per GPU": (),
        "price:firewall": (50,),
        "Availability": (0.9999,),
        "Risks": ("west grid",),
        "State": ("up",),
        "Role": ("edge", "gateway"),
        **dict.fromkeys(("Country", "City", "Region", "Zone", "Rack", "Tier", "Type"), ()),
        "label:owner": (),
        "resource:fpga": (),
    },
    "Links": {
        "ID": ("paris-berlin",),
        "From": ("Paris",),
        "To": ("Berlin",),
        "Capacity (Gbps)": (100,),
        "Reserved (Gbps)": (10,),
        "Latency (ms)": (5.5,),
        "Length (km)": (1100,),
        "Jitter (ms)": (0.1,),
        "Directed": (False,),
        "Reverse": (),
        "Cost per Mbps": (0.02,),
        "Cost per route": (),
        "Availability": (0.9995,),
        "Risks": ("duct 7; river bridge",),
        "State": ("up",),
    },
    "VNFs": {
        "VNF": ("firewall",),
        "Flavor": (),
        "Cores": (8,),
        "Memory (GB)": (16,),
        "Storage (GB)": (40,),
        "GPUs": (),
        "resource:fpga": (),
        "Throughput (Gbps)": (20,),
        "Latency (ms)": (0.1,),
        "Licence": (400,),
        "Rate factor": (1,),
        "Max instances": (),
        "Availability": (0.9999,),
    },
    "Demands": {
        "ID": ("web",),
        "From": ("Paris",),
        "To": ("role=gateway",),
        "Upstream (Mbps)": (200,),
        "Downstream (Mbps)": (1500,),
        "Chain": ("firewall",),
        "Max latency (ms)": (20,),
        "Latency penalty per ms": (),
        "Max jitter (ms)": (),
        "Max hops": (),
        "Protect": ("none",),
        "Min availability": (),
        "Optional": (False,),
        "Priority": (1,),
        "Max paths": (1,),
        "Balance instances": (False,),
        "Within": ("Paris; Berlin",),
        **dict.fromkeys(("Avoid", "Avoid nodes", "Avoid links", "Avoid risks"), ()),
        **dict.fromkeys(("Tenant", "label:segment", "Period", "Profile"), ()),
        "profile:day": (1,),
        "profile:night": (0.3,),
    },
}


def template_workbook() -> bytes:
    import openpyxl  # slow to load, and only workbooks need it
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, columns in SHEETS.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "B2"
        for at, (heading, examples) in enumerate(columns.items(), start=1):
            sheet.cell(1, at, heading).font = Font(bold=True)
            for line, example in enumerate(examples, start=2):
                sheet.cell(line, at, example)
            width = max(len(str(text)) for text in (heading, *examples))
            sheet.column_dimensions[get_column_letter(at)].width = width + 3
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()
