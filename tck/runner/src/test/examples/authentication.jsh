record StaffSettings(String password) {}
