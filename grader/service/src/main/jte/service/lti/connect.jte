@param String ticket
@param String title
@param String problem
<h1>Connect ${title} to Lockmark</h1>
<form class="card" method="post" action="/lti/connect" data-plain><input type="hidden" name="ticket" value="${ticket}">
  <p>This is done once. From then on, everyone in this course signs in from here, with the role that they have here.</p>
  <label>An instructor's token for the course in Lockmark <input type="password" name="token" required autocomplete="off" aria-invalid="${problem.isEmpty() ? null : "true"}">
    @if(!problem.isEmpty())<span class="problem" role="alert">${problem}</span>@endif</label>
  <button class="primary">Connect</button>
</form>
