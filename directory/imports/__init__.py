"""What importing listings and importing collectors share: the preview, the job and the pages."""
