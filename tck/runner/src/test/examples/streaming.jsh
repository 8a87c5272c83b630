record Score(int home, int away) {}
