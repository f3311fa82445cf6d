@param String address
@param String message
<h1>Back to the LMS</h1>
<form method="post" action="${address}" data-plain data-at-once><input type="hidden" name="JWT" value="${message}"><button class="primary">Go on</button></form>
