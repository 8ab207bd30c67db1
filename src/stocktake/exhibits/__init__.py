"""What a figure or table is made with: style, blocks, wording and number formats."""
