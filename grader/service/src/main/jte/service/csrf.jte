@param String csrf
<input type="hidden" name="csrf" value="${csrf}">
