<h1>German phone</h1>
