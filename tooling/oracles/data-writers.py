"""Writes one table as pandas, pyarrow and openpyxl save it. Run from the root of the repository.

The fixtures are from pandas 3.0.6, pyarrow 25.0.0 and openpyxl 3.1.5.
"""
import os
import shutil

import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.feather as feather
import pyarrow.parquet as parquet

OUT = "packages/data/test/fixtures/writers/"
shutil.rmtree(OUT, ignore_errors=True)
frame = pd.DataFrame({"x": [1.5, 2.5, 4.0], "city": ["Oslo", "Rome", "Oslo"], "y": [3, 5, 9]})
for city, part in frame.groupby("city"):
    os.makedirs(f"{OUT}parts/city={city}")
    part.drop(columns="city").to_parquet(f"{OUT}parts/city={city}/part-0.parquet", index=False)
for orient in ["split", "records", "index", "columns", "table"]:
    frame.to_json(f"{OUT}{orient}.json", orient=orient)
frame.set_axis(["a", "b", "c"]).to_json(OUT + "named-index.json", orient="index")
for compression in ["lz4", "zstd", "uncompressed"]:
    feather.write_feather(frame, f"{OUT}{compression}.feather", compression=compression)
with pa.ipc.new_stream(OUT + "stream.arrows", pa.Schema.from_pandas(frame)) as writer:
    writer.write_table(pa.Table.from_pandas(frame))
frame.to_parquet(OUT + "checksums.parquet", write_page_checksum=True)
frame.to_csv(OUT + "csv.zip", index=False)

# Its LZ4 frame has several blocks, which refer to one another.
feather.write_feather(pa.table({"k": [i % 97 for i in range(30000)]}), OUT + "long.feather")

typed = pa.table({
    "wait": pa.array([43200000, None], pa.duration("ms")),
    "clock": pa.array([21600 * 10**6, 0], pa.time64("us")),
    "box": [{"w": 2, "in": {"h": 3}}, None],
    "land": pa.array(["NA", None]).dictionary_encode(),
    "zip": ["00123", "45000"],
})
feather.write_feather(typed, OUT + "typed.feather")
parquet.write_table(typed, OUT + "typed.parquet")

book = openpyxl.Workbook()
book.active.append(["old", "older"])
book.active.append([1, 2])
sheet = book.create_sheet("shown")
for row in [["Sales by year"], ["shop", "sales", None, "twice"], [None, 2020, 2021], ["A", 1, 2, "=2*B4"], ["B", 3, 4, "=2*B5"]]:
    sheet.append(row)
for cells in ["A1:D1", "A2:A3", "B2:C2", "D2:D3"]:
    sheet.merge_cells(cells)
book.active = 1
book.worksheets[0].sheet_state = "hidden"
book.save(OUT + "layout.xlsx")

book = openpyxl.Workbook()
for k in range(1, 3001):
    book.active.cell(k, k, 1)
book.save(OUT + "diagonal.xlsx")
