"""What every check of a reinforced section starts from: its data, depths and drawing."""
