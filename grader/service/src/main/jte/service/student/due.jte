@import lockmark.service.course.OwnGrade
@import lockmark.service.http.Visit
@param Visit visit
@param OwnGrade grade
@if(grade.deadline() == null)No deadline
@else Due ${visit.when(grade.deadline())}@if(grade.isExtended()), with your extension@endif <span class="quiet">(${visit.fromNow(grade.deadline())})</span>@endif
