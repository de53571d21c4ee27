"""One calculation for each row of a sheet, on all cores or a Dask cluster, and resumable."""
