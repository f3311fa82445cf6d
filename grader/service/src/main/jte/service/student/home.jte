@import java.util.List
@import java.util.Map
@import lockmark.service.course.OwnGrade
@import lockmark.service.http.Visit
@import lockmark.service.store.Comments
@param Visit visit
@param List<OwnGrade> grades
@param Map<String, List<Comments.Comment>> comments
<h1>Assignments</h1>
@if(grades.isEmpty())<p class="card quiet">None has been published yet.</p>@endif
@for(boolean past : new boolean[] {false, true})
!{List<OwnGrade> some = grades.stream().filter(grade -> past == (grade.deadline() != null && grade.deadline() < visit.now())).toList();}
@if(!some.isEmpty())
<h2>${past ? "Past their deadline" : "Still to come"}</h2>
@for(OwnGrade grade : some)
!{boolean opened = grade.policy().hasOpened(visit.now());}
<section class="card split">
  <div>
    <h3>@if(opened)<a href="${visit.page("/assignments/" + grade.policy().id())}">${grade.assignment().title()}</a>@else${grade.assignment().title()}@endif
      @if(grade.policy().released())<span class="badge own">grades released</span>@endif</h3>
    @if(!opened)<p>Opens ${visit.when(grade.policy().opens())}</p>@endif
    <p>@template.service.student.due(visit, grade)</p>
    @if(grade.assignment().problem() != null)<p><span class="badge error">cannot be graded now</span></p>@endif
  </div>
  <div>@if(opened)@template.service.student.grade(visit, grade)@endif
    @for(var comment : comments.get(grade.policy().id()))@template.service.part.comment(visit, comment, "", false)@endfor</div>
</section>
@endfor
@endif
@endfor
