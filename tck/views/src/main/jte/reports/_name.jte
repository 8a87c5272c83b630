reports
