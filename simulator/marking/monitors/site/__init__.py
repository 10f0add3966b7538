"""Work on the track (HRSA sections 17 and 18, and ARTC SDS 20)."""
