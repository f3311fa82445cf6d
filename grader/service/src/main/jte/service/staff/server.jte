@import java.util.List
@import lockmark.service.course.Course
@import lockmark.service.http.Visit
@import lockmark.service.store.LmsRegistry
@param Visit visit
@param List<Course> courses
@param List<LmsRegistry.Lms> platforms
@param String origin
<h1>Server</h1>
<section class="card">
  <h2>Courses</h2>
  <p>Each course has its own staff and students, and is closed to the others.</p>
  <div class="scroll"><table class="full">
    <thead><tr><th>Title</th><th>Id</th><td></td></tr></thead>
    @for(Course course : courses)
    <tr><td><a href="${course.page("/")}">${course.title()}</a></td><td>${course.id()}</td><td class="number">@if(!course.isFirst())
      <form method="post" action="/api/course-tokens" data-confirm="This is for a course whose instructors are locked out, and its history will show it. Go on?">@template.service.csrf(visit)
        <input type="hidden" name="id" value="${course.id()}"><button aria-label="New token for ${course.id()}">New token</button></form>@endif</td></tr>
    @endfor
  </table></div>
  <form id="add-course" class="row" method="post" action="/api/courses">@template.service.csrf(visit)
    <label>Id <input name="id" placeholder="cs310-autumn" required></label> <label>Title <input name="title" maxlength="200" required></label> <button>Add the course</button></form>
</section>
<section class="card">
  <h2>LMSs</h2>
  @for(var lms : platforms)
  <form class="row" method="post" action="/api/platforms/remove" data-done="The LMS is removed." data-confirm="All its courses will be disconnected. Remove it?">@template.service.csrf(visit)<input type="hidden" name="id" value="${lms.id()}">
    <span><strong>${lms.issuer()}</strong>, client id ${lms.clientId()}</span> <button class="danger" aria-label="Remove ${lms.issuer()}">Remove</button></form>
  @endfor
  <div class="columns">
  <div>
    <h3>1. Tell the LMS about Lockmark</h3>
    <p>Add an LTI 1.3 tool there. Turn on deep linking, the roster service and the grade service, and share names and addresses.</p>
    <dl>
      <dt>Login address</dt><dd><code>${origin}/lti/login</code></dd>
      <dt>Tool, redirect and deep linking address</dt><dd><code>${origin}/lti/launch</code></dd>
      <dt>Public key set</dt><dd><code>${origin}/lti/keys</code></dd>
    </dl>
  </div>
  <form id="register" method="post" action="/api/platforms" data-done="The LMS is registered.">@template.service.csrf(visit)
    <h3>2. Enter what the LMS gives you</h3>
    <label>Issuer, or platform id <input name="issuer" required></label>
    <label>Client id <input name="clientId" required></label>
    <label>Deployment ids <input name="deployments"><small>With spaces between. Leave it empty to take every deployment of this client.</small></label>
    <label>Authentication address <input type="url" name="authUrl" required></label>
    <label>Access token address <input type="url" name="tokenUrl" required></label>
    <label>Public key set <input type="url" name="keysUrl" required></label>
    <button class="primary">Register</button>
  </form>
  </div>
</section>
