# Software messages.
evolution.program           name         Evolution:masc {software} cost=-1/0
outlook.program             name         Outlook:masc {software}
windows.program             name         Windows:masc {software}
icc.profile                 name         ICC:masc {software}
enter.key                   name         Entrée:fem {software} cost=1/0
got.received                adjective    obtenu {software} cost=1/0
bug_fix.correction          noun         correction de bogue:fem ; résolution de bogue:fem
daemon.service              noun         démon:masc {software} cost=0/never
daemon.service              noun         démon:masc cost=7.5/0 ; daemon:masc
address_book.contacts       noun         carnet d'adresses:masc ; carnet de contacts:masc
backend.engine              noun         moteur de traitement:masc
input.relational            adjective    en entrée:invariable
output.relational           adjective    en sortie:invariable
set.put_at                  verb         mettre (agent theme? goal:à) cost=0.5/0
git.program                 name         Git:masc ; git:masc
thunderbolt.port            name         Thunderbolt:masc {software}
markdown.format             name         Markdown:masc {software}
head.git                    name         HEAD:masc {software} cost=-1/0
click_drag.order            formula      cliquez-glissez tags=FIN ; cliquez et glissez tags=FIN
path.route_to               noun         chemin:masc (theme:vers)
stat.call                   noun         stat:masc {software}
setup.verb                  verb         configurer (agent theme) cost=2/0
exec.execution              noun         exécution:fem cost=3/0
kilobyte.short              noun         koctet:masc:measure
online.hyphened             adjective    en ligne:invariable cost=2/0
offline.hyphened            adjective    hors ligne:invariable cost=2/0
unarchived.not_archived     adjective    non archivé*
unpaired.not_paired         adjective    non appairé*
running.process             adjective    en cours d'exécution:invariable
mail_client.software        noun         client de messagerie:masc ; lecteur de courriel:masc
newline.character           noun         saut de ligne:masc ; retour à la ligne:masc ; caractère de retour à la ligne:masc
flag.pennant                noun         fanion:masc
integer.whole_number        noun         nombre* entier*:masc cost=-1/0
write.to_address            verb         écrire (agent goal:à)
dialog.short                noun         dialogue:masc
on.enabled                  adjective    activé cost=2/0
follow_up.donner_suite      verb         donner suite (agent theme:à?)
deinterlacing.video         noun         désentrelacement:masc:mass
deconfigure.package         verb         déconfigurer (agent theme)
deconfigure.package         action       déconfiguration:fem (agent theme)
defaults_to.value           formula      la valeur par défaut est (theme:np) cost=never/0
no_such_file.error          formula      aucun fichier ou dossier de ce type ; aucun fichier ou répertoire de ce type
