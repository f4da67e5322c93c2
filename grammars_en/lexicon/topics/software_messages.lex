# Software messages.
evolution.program           name         Evolution {software} cost=-1/0
outlook.program             name         Outlook {software} cost=-1/0
windows.program             name         Windows {software}
icc.profile                 name         ICC {software} cost=-1/0
enter.key                   name         Enter {software} cost=0.5/0
got.received                adjective    got:attributive {software} tags=FIN|PAST|ADJ
bug_fix.correction          noun         bug fix ; bugfix
daemon.service              noun         daemon
address_book.contacts       noun         address book
backend.engine              noun         backend cost=1/0
input.relational            adjective    input:attributive cost=3/0
output.relational           adjective    output:attributive cost=3/0
set.put_at                  verb         set (agent theme? goal:to)
git.program                 name         Git ; git
thunderbolt.port            name         Thunderbolt {software} cost=-1/0
markdown.format             name         Markdown {software} cost=-1/0
head.git                    name         HEAD {software} cost=-2/0
click_drag.order            formula      click-drag cost=1/0
path.route_to               noun         path (theme:to)
