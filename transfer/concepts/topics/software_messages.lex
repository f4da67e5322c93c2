# Software messages.
evolution.program           named
outlook.program             named
windows.program             named
icc.profile                 named
enter.key                   named
got.received                property
bug_fix.correction          act
daemon.service              software
address_book.contacts       software
backend.engine              software
input.relational            property
output.relational           property
set.put_at                  event (agent theme goal)
git.program                 named
thunderbolt.port            named
markdown.format             named
head.git                    named
click_drag.order            formula
path.route_to               software (theme)
stat.call                   software
setup.verb                  event (agent theme)
exec.execution              act
kilobyte.short              unit
online.hyphened             property
offline.hyphened            property
unarchived.not_archived     property
unpaired.not_paired         property
running.process             property
mail_client.software        software
newline.character           information
flag.pennant                software
integer.whole_number        abstract
write.to_address            event (agent goal)
dialog.short                software
on.enabled                  property
follow_up.donner_suite      event (agent theme)
deinterlacing.video         act
deconfigure.package         event (agent theme)
defaults_to.value           formula (theme)
no_such_file.error          formula
