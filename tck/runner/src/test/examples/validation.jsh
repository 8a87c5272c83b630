enum Delivery { POST }
