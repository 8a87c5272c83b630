<h1>Phone</h1>
