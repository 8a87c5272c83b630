<h1>Dark</h1>
