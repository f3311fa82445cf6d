@import lockmark.pages.Pages
@param String title
@param String body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${Pages.contentSecurityPolicy()}">
<title>${title}</title>
$unsafe{"<style>" + Pages.STYLE + "</style>"}
</head>
<body>
<main>$unsafe{body}</main>
$unsafe{"<script>" + Pages.SCRIPT + "</script>"}
</body>
</html>
