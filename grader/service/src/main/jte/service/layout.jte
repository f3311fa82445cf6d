@import lockmark.service.http.Assets
@import lockmark.service.http.Visit
@param Visit visit
@param String title
@param String body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} - ${visit.courseTitle()}</title>
<link rel="stylesheet" href="/site.css?v=${Assets.VERSION}">
<script defer src="/site.js?v=${Assets.VERSION}"></script>
</head>
<body>
@if(visit.caller() != null)
<a class="skip" href="#content">Skip to the content</a>
<header class="bar"><div>
  <a class="brand" href="${visit.page("/")}">${visit.courseTitle()}</a>
  <nav aria-label="Course">
    <a href="${visit.page("/")}" aria-current="${visit.current("/")}">Assignments</a>
    @if(visit.isStaff())
    <a href="${visit.page("/gradebook")}" aria-current="${visit.current("/gradebook")}">Gradebook</a>
    <a href="${visit.page("/students")}" aria-current="${visit.current("/students")}">Students</a>
    <a href="${visit.page("/requests")}" aria-current="${visit.current("/requests")}">Requests</a>
    <a href="${visit.page("/lms")}" aria-current="${visit.current("/lms")}">LMS</a>
    <a href="${visit.page("/history")}" aria-current="${visit.current("/history")}">History</a>
    @endif
    @if(visit.isInstructor())<a href="${visit.page("/settings")}" aria-current="${visit.current("/settings")}">Settings</a>@endif
    @if(visit.caller().isOwner())<a href="/server" aria-current="${visit.current("/server")}">Server</a>
    @else<a href="${visit.page("/account")}" aria-current="${visit.current("/account")}">Tokens</a>@endif
  </nav>
  <form method="post" action="${visit.page("/signout")}">@template.service.csrf(visit)<span class="quiet">${visit.caller().name()}</span> <button>Sign out</button></form>
</div></header>
@endif
<div id="notices" role="status"></div>
<main id="content" tabindex="-1" class="${visit.caller() == null ? "narrow" : null}">$unsafe{body}</main>
</body>
</html>
