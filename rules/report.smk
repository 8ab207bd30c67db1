use rule stocktake_step as write_report with:
    """A stock's report: a page, a Word file and csasdown's source, with its figures and tables."""
    input:
        build.inputs("write_report"),  # the stock's data files and its other results
    output:
        page=update("results/{stock}/report/{language}/index.html"),
        figs=update(directory("results/{stock}/report/{language}/figs")),
        data=update(directory("results/{stock}/report/{language}/data")),
        values=update("results/{stock}/report/{language}/values.json"),
        word=update("results/{stock}/report/{language}/{stock}.docx"),
        rmd=update("results/{stock}/report/{language}/{stock}.Rmd"),
        record=update("results/{stock}/report/{language}/report.provenance.json"),
    log:
        "logs/{stock}/report/{language}.write_report.log",
    wildcard_constraints:
        **build.planned("write_report"),
    resources:
        mem_mb=600,
        runtime=5,


use rule stocktake_step as write_index with:
    """The page that links every stock's report."""
    input:
        build.inputs("write_index"),  # each report's values.json
    output:
        page=update("results/index.html"),
        record=update("results/index.provenance.json"),
    log:
        "logs/index.write_index.log",
