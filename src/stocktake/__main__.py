from stocktake.cli import app

app(prog_name="stocktake")
