@import lockmark.service.course.Gradebook
@import lockmark.service.http.Visit
@param Visit visit
@param Gradebook.Row row
@if(row.standing().daysLate() > 0)${Visit.count(row.standing().daysLate(), "day")} late. @endif
@if(row.extension() != null)Extended to ${visit.when(row.extension())}. @endif
@if(row.standing().override() != null)${Visit.sentence(row.comment().isEmpty() ? "overridden" : "overridden: " + row.comment())} @endif
${Visit.sentence(row.note())}
