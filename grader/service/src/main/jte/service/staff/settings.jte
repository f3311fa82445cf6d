@import java.util.List
@import lockmark.service.http.Visit
@import lockmark.service.store.Member
@param Visit visit
@param List<String> zones
@param List<Member> staff
!{String zone = visit.times().chosen() == null ? "" : visit.times().zone().getId();}
<h1>Settings</h1>
<form id="course" class="card" method="post" action="${visit.api("/course")}" data-done="The course is saved.">@template.service.csrf(visit)
  <h2>The course</h2>
  <label>Title <input name="title" value="${visit.courseTitle()}" maxlength="200" required></label>
  <label>Time zone <select name="timeZone" required>
    @if(!zones.contains(zone))<option value="${zone}">${zone.isEmpty() ? "Choose" : zone}</option>@endif
    @for(String one : zones)<option selected="${one.equals(zone)}">${one}</option>@endfor</select>
    <small>Times are shown, and late days are counted, by its clock. Changing it moves no deadline.</small></label>
  <button class="primary">Save</button>
</form>
<section class="card">
  <h2>Staff</h2>
  <p>An assistant reads, comments, extends and overrides. An instructor also changes assignments, the roster and the staff. Those who come from an LMS are added by themselves.</p>
  <div class="scroll"><table class="full">
    <thead><tr><th>Name</th><th>Role</th><td></td></tr></thead>
    @for(Member member : staff)
    <tr><td>${member.describe()}</td><td>${member.dropped() ? "removed" : member.role().toString()}</td>
    <td class="number">@if(!member.dropped() && !member.isOwner() && !member.equals(visit.caller()))
      <form method="post" action="${visit.api("/staff/remove")}" data-done="They are removed." data-confirm="Their tokens will stop working. Remove ${member.name()}?">@template.service.csrf(visit)
        <input type="hidden" name="name" value="${member.key()}"><button aria-label="Remove ${member.name()}">Remove</button></form>@endif</td></tr>
    @endfor
  </table></div>
  <form id="staff" class="row" method="post" action="${visit.api("/staff")}">@template.service.csrf(visit)
    <label>Name <input name="name" maxlength="200" required></label>
    <label>Role <select name="role"><option>assistant</option><option>instructor</option></select></label> <button>Add, and show their token</button></form>
</section>
