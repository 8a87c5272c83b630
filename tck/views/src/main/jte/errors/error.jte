@param io.praxee.Problem problem
<h1>Error ${problem.status()}</h1>
