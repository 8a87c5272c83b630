@param io.praxee.Problem problem
<h1>Lost</h1><p>${problem.detail()}</p>
