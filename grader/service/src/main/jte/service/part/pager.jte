@import lockmark.service.site.StudentList
@param StudentList part
@if(part.pages() > 1)
<nav class="tabs" aria-label="Pages">@for(int page = 1; page <= part.pages(); page++)<a href="${part.query(page)}" aria-current="${page == part.number() ? "page" : null}">${page}</a>@endfor</nav>
@endif
