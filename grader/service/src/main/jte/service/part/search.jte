@import lockmark.service.http.Visit
@import lockmark.service.site.StudentList
@param Visit visit
@param StudentList part
<form class="row" method="get" role="search">
  <label>Find a student <input type="search" name="search" value="${part.search()}" placeholder="name, id or address"></label> <button>Search</button>
  <span class="quiet">${Visit.count(part.found(), "student")}</span>
</form>
