use rule stocktake_step as write_report with:
    """A stock's report: a page, a Word file and csasdown's source, with its figures and tables."""
    input:
        build.inputs("write_report"),  # the stock's data files and its other results
    output:
        page="results/{stock}/report/{language}/index.html",
        figs=directory("results/{stock}/report/{language}/figs"),
        data=directory("results/{stock}/report/{language}/data"),
        values="results/{stock}/report/{language}/values.json",
        word="results/{stock}/report/{language}/{stock}.docx",
        rmd="results/{stock}/report/{language}/{stock}.Rmd",
        record="results/{stock}/report/{language}/report.provenance.json",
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
        page="results/index.html",
        record="results/index.provenance.json",
    log:
        "logs/index.write_index.log",
