@import lockmark.service.http.Visit
@param Visit visit
@param String name
@param String label
@param Long value
@param String hint = ""
@param boolean required = false
<label>${label} <span class="quiet">(${visit.times().chosen() == null ? "UTC" : visit.times().zone().getId()})</span>
  <input type="datetime-local" required="${required}" name="${name}" value="${visit.times().local(value)}" step="${value != null && value % 60_000 >= 1000 ? 1 : 60}">
  @if(!hint.isEmpty())<small>${hint}</small>@endif</label>
