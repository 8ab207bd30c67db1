from stocktake.commands.cli import app

app(prog_name="stocktake")
