@import lockmark.service.http.Visit
@param Visit visit
<input type="hidden" name="csrf" value="${visit.csrf()}">
