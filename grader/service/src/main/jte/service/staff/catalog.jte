@import java.util.List
@import java.util.Map
@import java.util.Set
@import lockmark.assignment.Assignment
@import lockmark.service.http.Visit
@param Visit visit
@param Map<String, List<Assignment>> topics
@param Set<String> chosen
<h1>Catalog</h1>
<div class="row" role="search"><label>Search by title or topic <input type="search" id="filter"></label> <span id="found" class="quiet" role="status"></span></div>
<div class="topics">
@for(var topic : topics.entrySet())
<section class="card" data-topic="${topic.getKey()}">
  <h2>${topic.getKey()}</h2>
  <ul class="plain">@for(Assignment one : topic.getValue())<li data-id="${one.id()}"><a href="${visit.page("/catalog/" + one.id())}">${one.title()}</a>@if(chosen.contains(one.id())) <span class="badge own">in this course</span>@endif</li>@endfor</ul>
</section>
@endfor
</div>
@if(visit.isInstructor())
<form id="own" class="card" method="post" action="${visit.api("/assignments")}" enctype="multipart/form-data" data-done="It is a draft until you publish it.">@template.service.csrf(visit)
  <h2>An assignment of your own</h2>
  <input type="hidden" name="draft" value="true"><input type="hidden" name="new" value="true">
  <div class="row"><label>Its id <input name="id" placeholder="homework-1" required></label> <label>An archive of its folder <input type="file" name="file" required></label> <button>Add as a draft</button></div>
</form>
@endif
