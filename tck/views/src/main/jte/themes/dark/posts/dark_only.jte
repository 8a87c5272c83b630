<h1>Dark only</h1>
