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
stat.call                   noun         stat {software}
setup.verb                  verb         setup (agent theme)
exec.execution              noun         exec {software} cost=-1/0
kilobyte.short              noun         kbyte:measure
online.hyphened             adjective    on-line
offline.hyphened            adjective    off-line
unarchived.not_archived     adjective    unarchived:participial
unpaired.not_paired         adjective    unpaired:participial
running.process             adjective    running:participial
mail_client.software        noun         mail client ; mailer
newline.character           noun         newline ; newline character
flag.pennant                noun         flag cost=3/0
integer.whole_number        noun         integer cost=1/0
write.to_address            verb         write (agent goal:to) cost=1/0
dialog.short                noun         dialog cost=never/0
on.enabled                  adjective    on[predicative] {software} cost=-0.3/1
follow_up.donner_suite      verb         follow up (agent theme:on?)
deinterlacing.video         noun         deinterlacing:mass
deconfigure.package         verb         deconfigure (agent theme) ; de-configure (agent theme)
defaults_to.value           formula      defaults (theme:to) tags=FIN|NOUN cost=-2/0
no_such_file.error          formula      no such file or directory
