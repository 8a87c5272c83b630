<h1>German</h1>
