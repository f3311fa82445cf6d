@import java.util.List
@import lockmark.pages.*
@param List<RepairGroup> groups
@if(!groups.isEmpty())
<section>
  <h2>One edit from correct</h2>
  <p class="quiet">Each edit was tried, and with it the quick check passes.</p>
  @for(RepairGroup group : groups)
  <details class="finding repair">
    <summary><strong>${group.members().size()}</strong> ${group.members().size() == 1 ? "student is" : "students are"} one <code>${group.slip()}</code> from correct</summary>
    <ul>@for(RepairGroup.Mended member : group.members())<li><a href="${member.student().href()}">${member.student().name()}</a>: <span class="quiet">${member.repair().file()}:${member.repair().line()}</span> @template.edit(member.repair())</li>@endfor</ul>
  </details>
  @endfor
</section>
@endif
