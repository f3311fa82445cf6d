@param lockmark.service.store.People.Caller caller
@param String csrf
<nav><a href="/">Lockmark</a> <span class="quiet">${caller.isInstructor() ? "instructor" : caller.student()}</span>
<form method="post" action="/signout"><input type="hidden" name="csrf" value="${csrf}"><button>Sign out</button></form></nav>
