from stocktake.audit.cell_changes import cell_changes


def test_changed_cells_are_found_whatever_the_row_order():
    old, new = b"year,t\n2000,1\n2001,2\n2002,3\n", b"year,t\n2003,9\n2001,5\n2000,1\n"
    assert cell_changes(old, new) == [
        "row 2 added: 2003, 9",
        "row 3 (year 2001): t 2 -> 5",
        "old row 4 removed: 2002, 3",
    ]
