@param lockmark.service.store.Member caller
@param String csrf
<nav><a href="/">Lockmark</a> @if(caller.isStaff())<a href="/history">History</a>@endif <span class="quiet">${caller.describe()}</span>
<form method="post" action="/signout">@template.service.csrf(csrf)<button>Sign out</button></form></nav>
