# Software verbs.
fail.software               verb         échouer (agent theme:à+inf?)
use.software                verb         utiliser (agent theme goal:comme|pour|pour+inf?) ; employer (agent theme goal:comme|pour|pour+inf?)
select.software             verb         sélectionner (agent theme? goal:dans|parmi?) ; choisir (agent theme? goal:dans|parmi?) cost=1/2
set.define                  verb         définir (agent theme goal:à|sur|comme?) ; régler (agent theme goal:à|sur?) ; fixer (agent theme goal:à?) ; positionner (agent theme goal:à?)
show.software               verb         afficher (agent theme:np|wh|que? goal:dat?) ; montrer (agent theme:np|wh|que? goal:dat?) cost=0/2
create.software             verb         créer (agent theme? goal:de?)
list.software               verb         lister (agent theme?) ; afficher (agent theme?) cost=1/0 ; énumérer (agent theme?)
change.modify               verb         modifier (agent theme? goal:en?) {software} cost=0/never
change.modify               action       modification:fem (agent theme? goal:en?)
change.modify               verb         modifier (agent theme? goal:en?) cost=7.5/0 ; changer (agent theme:np|de? goal:en|pour?)
open.file                   verb         ouvrir (agent theme? goal:avec?)
read.data                   verb         lire (agent theme? goal:dans|sur|de?)
add.append                  verb         ajouter (agent theme? goal:à?) ; ajouter (agent theme? goal:dans) cost=0/1
commit.record_changes       verb         valider (agent theme? goal:dans?) {software} cost=0/never
commit.record_changes       action       validation:fem (agent theme? goal:dans?)
commit.record_changes       verb         valider (agent theme? goal:dans?) cost=1.5/0
remove.delete               verb         supprimer (agent theme? goal:de?) ; retirer (agent theme? goal:de?) ; enlever (agent theme? goal:de?)
save.software               verb         enregistrer (agent theme? goal:dans|sous|sur?) ; sauvegarder (agent theme? goal:dans|sous|sur?)
save.software_2             verb         économiser (agent theme)
write.data                  verb         écrire (agent theme? goal:dans|sur|vers?)
delete.erase                verb         supprimer (agent theme? goal:de?) ; effacer (agent theme? goal:de?)
support.handle              verb         supporter (agent theme) {software} cost=1.6/never
support.handle              verb         gérer (agent theme) {software} cost=1.8/never
support.handle              verb         prendre en charge (agent theme:np|de+inf) ; gérer (agent theme) cost=1.5/0 ; supporter (agent theme) cost=1.5/0
index.make_index            verb         indexer (agent theme?)
format.disk                 verb         formater (agent theme? goal:en?) ; mettre en forme (agent theme?)
parse.analyze               verb         analyser (agent theme? goal:comme?)
enable.turn_on              verb         activer (agent theme?)
move.software               verb         déplacer (agent theme? goal:vers|dans|à?)
move.go                     verb         déplacer:se (theme goal:vers|à?)
empty.software              verb         vider (agent theme?)
display.software            verb         afficher (agent theme:np|wh? goal:comme|en?) cost=0.5/0
view.software               verb         afficher (agent theme? goal:comme|en?) cost=1/0 ; voir (agent theme?) cost=0.5/0 ; consulter (agent theme?) ; visualiser (agent theme?)
merge.software              verb         fusionner (agent theme? goal:dans|avec?)
start.software              verb         démarrer (agent theme?) ; lancer (agent theme?) cost=1/0 ; commencer (agent theme?)
start.software_2            verb         commencer (theme goal:par|avec?) ; démarrer (theme goal:avec?) ; débuter (theme goal:par?)
start.begin_doing           verb         commencer (agent theme:à+inf)
copy.software               verb         copier (agent theme? goal:dans|vers?)
want.software               verb         vouloir (agent theme:np|inf|que+subj) ; souhaiter (agent theme:np|inf|que+subj)
update.software             verb         mettre à jour (agent theme? goal:vers|avec?) ; actualiser (agent theme? goal:avec?) cost=1/0
end.software                verb         terminer (agent theme) ; mettre fin (agent theme:à)
require.software            verb         nécessiter (agent theme:np|de+inf|que+subj) ; exiger (agent theme:np|de+inf|que+subj) ; requérir (agent theme:np|que+subj)
work.software               verb         fonctionner (theme goal:avec|sur?) ; marcher (theme goal:avec|sur?)
work.labor                  verb         travailler (agent theme:sur?)
ignore.software             verb         ignorer (agent theme?)
print.output                verb         afficher (agent theme:np|wh? goal:sur|dans?) cost=1/0
print.on_paper              verb         imprimer (agent theme? goal:dans|sur?)
send.transmit               verb         envoyer (agent theme? goal:dat|vers?)
close.software              verb         fermer (agent theme?)
close.become_closed         verb         fermer:se (theme)
allow.software              verb         autoriser (agent theme?) {software} cost=0/never
allow.software              verb         autoriser (agent theme?) cost=7.5/0 ; permettre (agent theme?)
allow.software              action       autorisation:fem (agent theme?)
allow.let_do                verb         permettre (agent goal:dat? theme:de+inf) ; autoriser (agent goal? theme:à+inf)
allow.make_possible         verb         permettre (agent theme:de+inf)
tag.attach_label            verb         étiqueter (agent theme? goal:comme|avec?) ; marquer (agent theme? goal:comme|avec?) cost=0.5/0
disable.software            verb         désactiver (agent theme?)
search.look_for             verb         rechercher (agent theme? goal:dans?) ; chercher (agent theme? goal:dans?)
check.software              verb         vérifier (agent theme:np|que|wh?) ; contrôler (agent theme:np|que|wh?) cost=1/0
match.software              verb         correspondre (theme goal:à?) ; concorder (theme goal:avec?)
load.read_in                verb         charger (agent theme? goal:de?)
document.describe           verb         documenter (agent theme)
try.software                verb         essayer (agent theme:np|de+inf?) ; tenter (agent theme:np|de+inf?)
try.software                action       tentative:fem (agent theme:de+inf)
point.refer                 verb         pointer (agent theme:vers|sur)
find.software               verb         rechercher (agent theme?) {software} cost=1.3/never
find.software               verb         trouver (agent theme:np|wh?) ; rechercher (agent theme?) cost=1.5/0
convert.transform           verb         convertir (agent theme? goal:en|vers|à?)
apply.put_on                verb         appliquer (agent theme? goal:à|sur?)
process.handle              verb         traiter (agent theme?)
import.bring_into           verb         importer (agent theme? goal:dans|vers)
make.software               verb         effectuer (agent theme) {software} cost=1.6/never
make.software               action       création:fem (agent theme)
make.software               verb         créer (agent theme) cost=1/0 ; faire (agent theme) ; effectuer (agent theme) cost=2.5/0
make_sure.software          verb         assurer:se (agent theme:que|de+inf) ; vérifier (agent theme:que) cost=1/0
run.software                verb         lancer (agent theme?) cost=1/0 ; exécuter (agent theme?)
enter.type_in               verb         saisir (agent theme goal:dans?) {software} cost=0/never
enter.type_in               verb         saisir (agent theme goal:dans?) cost=1.5/0 ; entrer (agent theme goal:dans?)
enter.go_into               verb         entrer:être (agent goal:dans|en)
pack.bundle_up              verb         empaqueter (agent theme? goal:dans?) ; compacter (agent theme? goal:dans?)
patch.apply_fix             verb         corriger (agent theme) {software} cost=1.8/never
patch.apply_fix             verb         patcher (agent theme) ; corriger (agent theme) cost=1.5/0
lock.secure                 verb         verrouiller (agent theme?)
mark.flag                   verb         marquer (agent theme? attribute:comme|pour?)
mark.flag                   action       marquage:masc (agent theme? attribute:comme|pour?)
rename.name_again           verb         renommer (agent theme? goal:en?)
group.software              verb         regrouper (agent theme? goal:par?) {software} cost=0.8/never
group.software              verb         grouper (agent theme? goal:par?) ; regrouper (agent theme? goal:par?) cost=1.5/0
switch.go_over              verb         passer (agent goal:à|en|entre) ; basculer (agent goal:vers|sur|en|entre)
switch.software             verb         changer (agent theme:de goal:pour?) cost=1/0 ; basculer (agent theme goal:vers|en?)
link.software_2             verb         relier (agent theme? goal:à?) {software} cost=0.8/never
link.software_2             verb         lier (agent theme? goal:à|avec?) ; relier (agent theme? goal:à?) cost=2.5/0
link.software_2             action       liaison:fem (agent theme? goal:à|avec?)
need.software               verb         avoir besoin (agent theme:de|de+inf) ; nécessiter (agent theme:np|de+inf) cost=1/0
block.stop                  verb         bloquer (agent theme?)
export.send_out             verb         exporter (agent theme? goal:vers|en|dans|sous?)
mount.filesystem            verb         monter (agent theme? goal:sur|dans?) {software} cost=0/never
mount.filesystem            action       montage:masc (agent theme? goal:sur|dans?)
mount.filesystem            verb         monter (agent theme? goal:sur|dans?) cost=1.5/0
install.software            verb         installer (agent theme? goal:sur|dans?)
back_up.save_copy           verb         sauvegarder (agent theme? goal:dans|sur|vers?) cost=1/0
specify.software            verb         indiquer (agent theme:np|wh|que? goal:comme?) ; spécifier (agent theme:np|wh|que? goal:comme?) ; préciser (agent theme:np|wh|que? goal:comme?)
exit.quit                   verb         quitter (agent theme?) cost=1/0 ; sortir:être (agent theme:de?)
exit.terminate              verb         terminer:se (theme goal:avec)
reply.software              verb         répondre (agent goal:dat|à?)
go.software                 verb         aller:être (agent goal:à|vers|dans?)
offset.displace             verb         décaler (agent theme goal:de?)
replace.software            verb         remplacer (agent theme? goal:par?)
sign.put_signature          verb         signer (agent theme? goal:avec?)
configure.software          verb         configurer (agent theme? goal:comme|pour|pour+inf?) ; paramétrer (agent theme? goal:comme|pour|pour+inf?)
fetch.retrieve              verb         récupérer (agent theme? goal:de?) {software} cost=0/never
fetch.retrieve              action       récupération:fem (agent theme? goal:de?)
fetch.retrieve              verb         récupérer (agent theme? goal:de?) cost=1.5/0 ; rapatrier (agent theme? goal:de?)
toggle.flip                 verb         basculer (agent theme:np|entre?) cost=0.5/0 ; inverser (agent theme?) cost=1/0 ; activer ou désactiver (agent theme?)
warn.software               verb         avertir (agent goal? theme:de|que?) ; prévenir (agent goal? theme:de|que?)
control.govern              verb         contrôler (agent theme:np|wh)
increase.software           verb         augmenter (agent theme? goal:de?)
increase.software           action       augmentation:fem (agent theme? goal:de?)
increase.software_2         verb         augmenter (theme)
reset.software              action       réinitialisation:fem (agent theme? goal:à?)
reset.software              verb         réinitialiser (agent theme? goal:à?) ; rétablir (agent theme? goal:à?) cost=0/2 ; remettre à zéro (agent theme?) cost=0/1
help.software               verb         aider (agent goal? theme:à+inf?)
decrease.make_less          verb         diminuer (agent theme? goal:de?) ; réduire (agent theme? goal:de?) cost=1/0
choose.pick                 verb         choisir (agent theme:np|de+inf|wh? goal:dans|parmi|entre?)
store.software              verb         stocker (agent theme? goal:dans|sur?) ; enregistrer (agent theme? goal:dans|sur?) cost=1/0
duplicate.software          verb         dupliquer (agent theme?)
fill.software               verb         remplir (agent theme? goal:avec|de?)
fill.software               action       remplissage:masc (agent theme? goal:avec|de?)
connect.software            verb         connecter:se (agent goal:à?)
connect.attach              verb         connecter (agent theme goal:à|avec?) ; relier (agent theme goal:à?) ; brancher (agent theme goal:à|sur?)
note.software               verb         noter (agent theme:np|que) ; remarquer (agent theme:np|que)
log.software                verb         journaliser (agent theme goal:dans?) ; enregistrer (agent theme goal:dans?) cost=1/0 ; consigner (agent theme goal:dans?)
log_out.software            verb         déconnecter:se (agent goal:de?) ; fermer la session (agent goal:de?)
adjust.software             verb         ajuster (agent theme? goal:à?) ; régler (agent theme? goal:à?) cost=1/0
adjust.software             action       ajustement:masc (agent theme? goal:à?)
take.accept                 verb         prendre (agent theme goal:dans|de?) ; accepter (agent theme)
rebase.replay               verb         rebaser (agent theme? goal:sur?)
publish.make_public         verb         publier (agent theme? goal:sur|vers|dans?)
include.software            verb         inclure (agent theme? goal:dans?) ; comprendre (agent theme)
force.impose                verb         forcer (agent theme? goal:à?) ; imposer (agent theme)
force.software              verb         forcer (agent goal theme:à+inf) ; obliger (agent goal theme:à+inf)
report.signal               verb         signaler (agent theme:np|que|wh? goal:dat?) ; rapporter (agent theme:np|que|wh? goal:dat?) ; indiquer (agent theme:np|que|wh? goal:dat?)
stroke.draw                 verb         tracer (agent theme) {software} cost=0/never
stroke.draw                 verb         tracer (agent theme) cost=1.5/0
determine.decide            verb         déterminer (agent theme:np|wh|que)
continue.go_on              verb         poursuivre (agent theme?) {software} cost=0.8/never
continue.go_on              verb         continuer (agent theme:np|à+inf|de+inf?) ; poursuivre (agent theme?) cost=5/0
fix.software                verb         corriger (agent theme?) {software} cost=0/never
fix.software                verb         réparer (agent theme?) {software} cost=0.8/never
fix.software                action       correction:fem (agent theme?)
fix.software                verb         corriger (agent theme?) cost=2.5/0 ; réparer (agent theme?) cost=7.5/0 ; résoudre (agent theme)
stat.query_file             verb         obtenir l'état (agent theme:de) ; analyser (agent theme) cost=1/0 ; faire un stat (agent theme:de|sur)
map.associate               verb         associer (agent theme goal:à?) cost=0.5/0 ; mapper (agent theme goal:sur|vers|dans?) ; projeter (agent theme goal:sur|en|dans?) ; plaquer (agent theme goal:sur?)
click_drag.drag             verb         cliquer et faire glisser (agent theme?)
generate.software           verb         générer (agent theme? goal:de?) ; produire (agent theme? goal:de?) cost=1/0 ; créer (agent theme?) cost=1/0
keep.software               verb         conserver (agent theme?) ; garder (agent theme?)
flag.software               verb         marquer (agent theme attribute:comme|pour?) cost=1/0 ; signaler (agent theme attribute:comme?) cost=1/0
record.register             verb         enregistrer (agent theme:np|que|wh? goal:dans?) cost=1/0
allocate.reserve            verb         attribuer (agent theme goal:à?) {software} cost=1.8/never
allocate.reserve            action       allocation:fem (agent theme goal:pour|à?)
allocate.reserve            verb         allouer (agent theme goal:pour|à?) ; attribuer (agent theme goal:à?) cost=1.5/0
backup.save_copy            verb         sauvegarder (agent theme?)
restore.software            verb         restaurer (agent theme? goal:de?) ; rétablir (agent theme? goal:de?)
restore.bring_back_to       verb         restaurer (agent theme goal:à|dans) ; rétablir (agent theme goal:à)
share.give_access           verb         partager (agent theme? goal:avec|entre?)
provide.software            verb         fournir (agent theme goal:dat|pour?) ; indiquer (agent theme goal:dat|pour?) cost=1/0
skip.pass_over              verb         ignorer (agent theme?) cost=0.5/0 ; sauter (agent theme?) ; passer (agent theme?) ; omettre (agent theme?)
skip.jump                   verb         passer (agent goal:à) cost=0.5/0 ; sauter (agent goal:à)
extract.pull_out            verb         extraire (agent theme? goal:de?)
extract.pull_into           verb         extraire (agent theme? goal:dans|vers)
look_up.software            verb         rechercher (agent theme goal:dans?) cost=1/0 ; consulter (agent theme)
look_like.software          verb         ressembler (theme goal:dat|à)
look_at.software            verb         examiner (agent theme) {software} cost=1.3/never
look_at.software            verb         regarder (agent theme) ; examiner (agent theme) cost=3/0
resolve.solve               verb         résoudre (agent theme? goal:en?)
return.go_back              verb         revenir:être (agent goal:à?) ; retourner:être (agent goal:à?)
rotate.software             verb         faire pivoter (agent theme? goal:de?) ; pivoter (agent theme? goal:de?) ; tourner (agent theme? goal:de?)
rotate.software_2           verb         pivoter (theme) ; tourner (theme)
signal.software             verb         signaler (agent theme:np|que goal:dat?) {software} cost=1/never
signal.software             verb         signaler (agent theme:np|que goal:dat?) cost=1.5/0
place.software              verb         disposer (agent theme goal:dans|sur?) {software} cost=1.6/never
place.software              verb         placer (agent theme goal:dans|sur?) ; mettre (agent theme goal:dans|sur?) ; disposer (agent theme goal:dans|sur?) cost=4/0
receive.software            verb         recevoir (agent theme? goal:de?)
execute.run                 verb         exécuter (agent theme?) ; lancer (agent theme?) cost=1/0
initialize.set_up           verb         initialiser (agent theme? goal:avec|à?)
zoom.software               verb         zoomer (agent theme:sur?)
zoom_in.enlarge             verb         agrandir (agent theme?) {software} cost=1.6/never
zoom_in.enlarge             verb         faire un zoom avant (agent theme:sur?) ; zoomer (agent theme:sur?) cost=0.5/0 ; agrandir (agent theme?) cost=1.5/0
zoom_out.reduce             verb         faire un zoom arrière (agent) ; dézoomer (agent)
prefer.favor                verb         privilégier (agent theme) {software} cost=0.8/never
prefer.favor                verb         préférer (agent theme:np|inf goal:à?) ; privilégier (agent theme) cost=5/0
override.software           verb         remplacer (agent theme? goal:par?) cost=1/0 ; redéfinir (agent theme? goal:avec?) ; outrepasser (agent theme?) ; surcharger (agent theme? goal:avec?)
swap.software               verb         échanger (agent theme? goal:avec|contre?) ; permuter (agent theme? goal:avec?) ; intervertir (agent theme? goal:avec?)
sort.software               verb         trier (agent theme? goal:par|sur?) ; classer (agent theme? goal:par?) cost=1/0
scale.resize                verb         mettre à l'échelle (agent theme? goal:à?) ; redimensionner (agent theme? goal:à?) cost=1/0
appear.software             verb         sembler (theme attribute:inf|adj) ; paraître (theme attribute:inf|adj)
appear.show_up              verb         apparaître (theme) ; afficher:se (theme) cost=1/0 ; figurer (theme)
push.send                   verb         pousser (agent theme? goal:vers|sur|dans?)
detect.software             verb         détecter (agent theme:np|que|wh?)
track.software              verb         suivre (agent theme?)
extend.software             verb         étendre (agent theme? goal:à?) ; prolonger (agent theme? goal:à?)
extend.reach                verb         étendre:se (theme goal:à|sur?)
scroll.move_view            verb         faire défiler (agent theme? goal:vers|à?) ; défiler (agent goal:vers|à?)
scroll_up.move_view         verb         faire défiler vers le haut (agent theme?) ; défiler vers le haut (agent)
scroll_down.move_view       verb         faire défiler vers le bas (agent theme?) ; défiler vers le bas (agent)
encode.software             verb         encoder (agent theme? goal:en?) ; coder (agent theme? goal:en?) cost=1/0
label.name                  verb         étiqueter (agent theme attribute:comme?)
clear.software              verb         effacer (agent theme? goal:de?) ; vider (agent theme?) cost=1/0
hide.software               verb         masquer (agent theme? goal:de|à?) cost=0.5/0 ; cacher (agent theme? goal:de|à?)
forward.send_on             verb         transférer (agent theme? goal:dat|vers?) ; faire suivre (agent theme? goal:dat?) ; transmettre (agent theme? goal:dat?)
go_forward.advance          verb         avancer (agent goal:à?)
quote.software              verb         citer (agent theme?) {software} cost=0/never
quote.software              verb         citer (agent theme?) cost=2.5/0
quote.enclose               verb         mettre entre guillemets (agent theme) ; protéger (agent theme) cost=1/0
paste.insert                verb         coller (agent theme? goal:dans|comme?)
pick.software               verb         choisir (agent theme? goal:dans|parmi?) cost=1/0 ; prélever (agent theme? goal:dans|sur?) ; sélectionner (agent theme? goal:dans|parmi?)
modify.software             verb         modifier (agent theme?) cost=0.5/0
transform.software          verb         transformer (agent theme? goal:en?)
pass.hand_over              verb         passer (agent theme goal:dat?) ; transmettre (agent theme goal:dat?)
pass.software               verb         réussir (theme)
refresh.update              verb         actualiser (agent theme?) ; rafraîchir (agent theme?)
ask.software                verb         demander (agent goal:dat? theme:np|wh|de+inf?)
revert.undo                 verb         rétablir (agent theme? goal:à?) cost=0.5/0 ; annuler (agent theme?) cost=0.5/0 ; inverser (agent theme?)
revert.go_back              verb         revenir:être (agent goal:à)
deprecate.make_obsolete     verb         rendre obsolète (agent theme) ; déconseiller (agent theme)
render.draw                 verb         rendre (agent theme? goal:comme|en?) cost=1/0 ; afficher (agent theme? goal:comme|en?) cost=1/0 ; générer (agent theme? goal:comme|en?)
stage.add_to_index          verb         indexer (agent theme?)
stash.put_aside             verb         remiser (agent theme?)
compress.pack               verb         compresser (agent theme? goal:avec?) ; comprimer (agent theme? goal:avec?)
complete.come_to_end        verb         terminer:se (theme) cost=0.5/0 ; achever:se (theme)
insert.software             verb         insérer (agent theme? goal:dans?)
issue.emit                  verb         émettre (agent theme goal:pour?) cost=0.5/0 ; délivrer (agent theme goal:dat|pour?)
accept.agree                verb         accepter (agent theme:np|de+inf|que+subj?)
retrieve.get                verb         récupérer (agent theme goal:de?) {software} cost=0.5/never
retrieve.get                verb         obtenir (agent theme goal:de?) {software} cost=1.8/never
retrieve.get                action       récupération:fem (agent theme goal:de?)
retrieve.get                action       récupération:fem (agent theme goal:de?)
retrieve.get                verb         récupérer (agent theme goal:de?) cost=1.5/0 ; obtenir (agent theme goal:de?) cost=1.5/1
flush.write_out             verb         vider (agent theme? goal:sur|vers|dans?) cost=1/0 ; purger (agent theme?)
crop.software               verb         rogner (agent theme? goal:à?) ; recadrer (agent theme? goal:à?) ; découper (agent theme?)
upload.software             verb         envoyer (agent theme? goal:vers|sur?) cost=0.5/0 ; téléverser (agent theme? goal:vers|sur?)
dump.write_out              verb         vider (agent theme? goal:dans|sur|vers?) cost=1/0 ; afficher (agent theme? goal:sur?) cost=1/0 ; sauvegarder (agent theme? goal:dans?)
overwrite.replace           verb         écraser (agent theme? goal:avec|par?) {software} cost=0/never
overwrite.replace           action       écrasement:masc (agent theme? goal:avec|par?)
overwrite.replace           verb         écraser (agent theme? goal:avec|par?) cost=1.5/0 ; remplacer (agent theme? goal:par?) cost=1/0
count.software_2            verb         compter (agent theme? goal:comme?)
split.software              verb         scinder (agent theme? goal:en?) ; diviser (agent theme? goal:en?) ; découper (agent theme? goal:en?) ; séparer (agent theme? goal:en?)
define.software             verb         définir (agent theme:np|wh goal:comme?) cost=1/0
truncate.cut                verb         tronquer (agent theme? goal:à?)
monitor.software            verb         surveiller (agent theme?)
bundle.software             verb         regrouper (agent theme goal:avec|dans?) {software} cost=0.8/never
bundle.software             verb         empaqueter (agent theme goal:avec|dans?) cost=0.5/0 ; regrouper (agent theme goal:avec|dans?) cost=1.5/0
call.invoke                 verb         appeler (agent theme? goal:avec?)
call.software               verb         nommer (agent theme attribute) cost=1/0 ; appeler (agent theme attribute)
resize.change_size          verb         redimensionner (agent theme? goal:à|en?)
boot.software_2             verb         démarrer (agent theme? goal:sur?) cost=1/0 ; amorcer (agent theme? goal:sur?)
loop.software               verb         boucler (agent theme:sur?)
verify.software             verb         vérifier (agent theme:np|que|wh?)
trust.rely_on               verb         faire confiance (agent theme:dat|à) ; fier:se (agent theme:à)
highlight.emphasize         verb         mettre en évidence (agent theme?) ; surligner (agent theme?) ; mettre en surbrillance (agent theme?)
play.software               verb         lire (agent theme?) cost=1/0 ; jouer (agent theme?)
center.align                verb         centrer (agent theme? goal:sur?)
exclude.software            verb         exclure (agent theme? goal:de?)
reload.load_again           verb         recharger (agent theme? goal:de?) ; actualiser (agent theme?) cost=1/0
assign.give                 verb         attribuer (agent theme? goal:dat|à?) {software} cost=0/never
assign.give                 verb         attribuer (agent theme? goal:dat|à?) cost=1.5/0 ; assigner (agent theme? goal:dat|à?) ; affecter (agent theme? goal:dat|à?) cost=0/2
assign.give                 action       attribution:fem (agent theme? goal:dat|à?)
seek.reposition             verb         positionner:se (agent goal:à|dans|sur?) ; déplacer:se (agent goal:à|dans|sur?) cost=1/0
launch.software             verb         lancer (agent theme?) cost=0.5/0 ; démarrer (agent theme?) cost=1/0
lower.move_down             verb         descendre (agent theme? goal:à?) ; abaisser (agent theme? goal:à?) ; réduire (agent theme? goal:à?)
know.software               verb         savoir (agent theme:que|wh?)
know.be_acquainted          verb         connaître (agent theme)
power_off.shut_down         verb         éteindre (agent theme?)
power_on.start              verb         allumer (agent theme?) cost=0.5/0
comment.annotate            verb         commenter (agent theme?)
crash.make_fail             verb         faire planter (agent theme)
encrypt.cipher              verb         chiffrer (agent theme? goal:avec?) ; crypter (agent theme? goal:avec?)
cherry_pick.apply_commit    verb         picorer (agent theme? goal:de|dans?)
alternate.software_2        verb         alterner (agent theme:np|entre?)
be_missing.software         verb         manquer (theme goal:dans|dat?) cost=1/0
start.begin_at              verb         commencer (theme goal:à)
start_up.boot               verb         démarrer (agent theme?) cost=1/0
take_into_account.software  verb         prendre en compte (agent theme) ; tenir compte (agent theme:de)
keep_track.software         verb         garder une trace (agent theme:de) ; suivre (agent theme) cost=1/0
find_out.software           verb         découvrir (agent theme:np|wh|que) {software} cost=0.8/never
find_out.software           action       détermination:fem (agent theme:np|wh|que)
find_out.software           verb         déterminer (agent theme:np|wh|que) cost=1/0 ; découvrir (agent theme:np|wh|que) cost=2.5/0
filter_out.exclude          verb         exclure (agent theme) cost=1/0 ; filtrer (agent theme) cost=1/0
fill_up.software            verb         remplir:se (theme) cost=1/0
show_up.appear              verb         apparaître (theme) cost=1/0 ; afficher:se (theme) cost=1/0
write_out.emit              verb         écrire (agent theme goal:dans|sur?) cost=1/0
sign_out.software           verb         déconnecter:se (agent goal:de?) cost=1/0
sign_off.add_signature      verb         signer (agent theme?) cost=1/0
type.software               verb         saisir (agent theme? goal:dans?) {software} cost=0/never
type.software               verb         saisir (agent theme? goal:dans?) cost=1.5/0 ; taper (agent theme? goal:dans?)
move_up.raise               verb         monter (agent theme?) {software} cost=1/never
move_up.raise               action       montage:masc (agent theme?)
move_up.raise               verb         monter (agent theme?) cost=1.5/0 ; déplacer vers le haut (agent theme?)
move_down.lower             verb         descendre (agent theme?) cost=1/0 ; déplacer vers le bas (agent theme?)
check_out.extract           verb         extraire (agent theme goal:de?) cost=0.5/0
expect.await                verb         attendre (agent theme:np|que+subj) ; attendre:se (agent theme:à|à+inf|à+que)
go_back.software            verb         revenir:être (agent goal:à?) cost=1/0 ; retourner:être (agent goal:à?) cost=1/0 ; reculer (agent goal:à?)
request.ask_for             verb         demander (agent theme:np|de+inf|que+subj goal:dat?)
look.software_2             verb         sembler (theme attribute:adj) cost=0.5/0 ; paraître (theme attribute:adj)
discard.software            verb         abandonner (agent theme?) {software} cost=0/never
discard.software            action       abandon:masc (agent theme?)
discard.software            verb         abandonner (agent theme?) cost=1.5/0 ; ignorer (agent theme?) cost=1/0 ; rejeter (agent theme?) cost=1/0
prompt.ask                  verb         demander (agent goal:dat? theme:np|de+inf) ; inviter (agent goal? theme:à+inf)
prompt.ask_to_confirm       verb         demander confirmation (agent goal:dat?)
drop.discard                verb         éliminer (agent theme? goal:de?) {software} cost=1.6/never
drop.discard                verb         abandonner (agent theme?) {software} cost=1/never
drop.discard                action       abandon:masc (agent theme?)
drop.discard                verb         abandonner (agent theme?) cost=1.5/0 ; supprimer (agent theme? goal:de?) cost=1/0 ; éliminer (agent theme? goal:de?) cost=1.5/0
drop.release                verb         déposer (agent theme goal:sur|dans)
appear.s_afficher           verb         afficher:se (theme) cost=1/0 ; apparaître (theme)
register.enregistrer        verb         enregistrer (agent theme?) cost=1/0 ; inscrire (agent theme?)
put.mettre                  verb         mettre (agent theme goal:dans|sur|en?)
be_located.se_trouver       verb         trouver:se (theme goal:dans|sur|à) cost=1/0
set.regler                  verb         régler (agent theme goal:à|sur?)
set.regler                  action       réglage:masc (agent theme goal:à|sur?)
click_drag.cliquer_glisser  verb         cliquer-glisser (agent theme?)
start.demarrer_2            verb         démarrer (theme)
change.changer              verb         changer (agent theme?) ; changer (agent theme:de)
skip.sauter                 verb         sauter (agent theme?) ; passer (agent theme?) cost=0.5/0
fit.ajuster                 verb         ajuster (agent theme? goal:à) cost=1/0 ; adapter (agent theme? goal:à)
run.executer                verb         exécuter (agent theme?)
point.pointer               verb         pointer (theme goal:vers|sur)
cancel.annuler              verb         annuler (agent theme?)
treat.traiter               verb         traiter (agent theme attribute:comme)
seem.sembler                verb         sembler (theme attribute:adj|inf)
reduce.reduire              verb         réduire (agent theme?)
remove.enlever              verb         enlever (agent theme? goal:de?) ; retirer (agent theme? goal:de?)
occur.survenir              verb         survenir:être (theme) ; produire:se (theme)
wish.souhaiter              verb         souhaiter (agent theme:inf) ; désirer (agent theme:inf) cost=0.5/0
validate.valider            verb         valider (agent theme?)
scroll.defiler              verb         défiler (theme)
leave.laisser               verb         laisser (agent theme attribute:adj?)
finish.terminer             verb         terminer (agent theme?) cost=1/0 ; achever (agent theme?) cost=0.5/0 ; finir (agent theme?)
pick.prelever               verb         prélever (agent theme?)
unlock.deverrouiller        verb         déverrouiller (agent theme?)
indent.indenter             verb         indenter (agent theme?)
succeed.reussir             verb         réussir (theme)
align.aligner               verb         aligner (agent theme? goal:sur|avec?)
recommend.recommander       verb         recommander (agent theme:np|de+inf|que+subj)
forbid.interdire            verb         interdire (agent theme:np|de+inf)
pause.mettre_en_pause       verb         mettre en pause (agent theme?)
belong.appartenir           verb         appartenir (theme goal:à)
lose.perdre                 verb         perdre (agent theme)
mean.signifier              verb         signifier (agent theme:np|que) ; vouloir dire (agent theme:np|que)
decompress.decompresser     verb         décompresser (agent theme?)
discard.eliminer            verb         éliminer (agent theme?)
invert.inverser             verb         inverser (agent theme?)
measure.mesurer             verb         mesurer (agent theme?)
act.agir                    verb         agir (agent goal:sur?)
stop.arreter                verb         arrêter (agent theme:np|de+inf?)
stop.s_arreter              verb         arrêter:se (theme)
flip.retourner              verb         retourner (agent theme) cost=0.5/0
darken.assombrir            verb         assombrir (agent theme?)
lighten.eclaircir           verb         éclaircir (agent theme?)
prune.elaguer               verb         élaguer (agent theme?)
enlarge.agrandir            verb         agrandir (agent theme?)
reuse.reutiliser            verb         réutiliser (agent theme?)
consult.consulter           verb         consulter (agent theme) cost=0.5/0
constrain.contraindre       verb         contraindre (agent theme?)
remain.rester               verb         rester:être (theme attribute:adj?)
go_back.reculer             verb         reculer (agent)
operate.operer              verb         opérer (agent goal:sur?)
compute.calculer            verb         calculer (agent theme?)
attach.joindre              verb         joindre (agent theme? goal:à?) ; attacher (agent theme? goal:à?)
contain.comporter           verb         comporter (agent theme) {software} cost=0/never
contain.comporter           verb         comporter (agent theme) cost=1.5/0
behave.se_comporter         verb         comporter:se (agent goal:comme?) cost=1/0
split.decouper              verb         découper (agent theme?)
split.decouper              action       découpage:masc (agent theme?)
drag.faire_glisser          verb         glisser (agent theme? goal:vers|dans|sur?) {software} cost=0.8/never
drag.faire_glisser          verb         faire glisser (agent theme? goal:vers|dans|sur?) ; glisser (agent theme? goal:vers|dans|sur?) cost=1.5/0
attempt.tenter              verb         tenter (agent theme:np|de+inf)
detach.detacher             verb         détacher (agent theme? goal:de?)
remember.se_souvenir        verb         souvenir:se (agent theme:de|que|wh) ; mémoriser (agent theme)
examine.examiner            verb         examiner (agent theme)
view.visualiser             verb         visualiser (agent theme?)
unmount.demonter            verb         démonter (agent theme?)
consider.considerer         verb         considérer (agent theme attribute:comme?)
map.plaquer                 verb         plaquer (agent theme goal:sur?)
reject.rejeter              verb         rejeter (agent theme?)
prepare.preparer            verb         préparer (agent theme?)
break.casser                verb         casser (agent theme?)
decrypt.dechiffrer          verb         déchiffrer (agent theme?)
decode.decoder              verb         décoder (agent theme?)
come.provenir               verb         provenir:être (theme goal:de) ; venir:être (theme goal:de)
arrive.arriver              verb         arriver:être (theme)
navigate.naviguer           verb         naviguer (agent goal:vers|dans|parmi?)
combine.combiner            verb         combiner (agent theme goal:avec?)
distribute.repartir         verb         répartir (agent theme?) ; distribuer (agent theme?)
confirm.confirmer           verb         confirmer (agent theme:np|que?)
arrange.disposer            verb         disposer (agent theme?) {software} cost=1/never
arrange.disposer            verb         disposer (agent theme?) cost=4/0
unlink.delier               verb         délier (agent theme?)
touch.toucher               verb         toucher (agent theme?)
debug.software              verb         déboguer (agent theme?)
test.tester                 verb         tester (agent theme:np|wh?)
say.software                verb         dire (agent theme:np|que|wh)
recreate.recreer            verb         recréer (agent theme?)
raise.remonter              verb         remonter (agent theme?)
reread.software             verb         relire (agent theme?)
bring.apporter              verb         apporter (agent theme goal:à?)
visit.visiter               verb         visiter (agent theme)
preserve.preserver          verb         préserver (agent theme?)
listen.ecouter              verb         écouter (agent theme?)
feather.adoucir             verb         adoucir (agent theme?)
shear.software              verb         cisailler (agent theme?)
equal.valoir                verb         valoir (theme goal)
classify.classer            verb         classer (agent theme?) cost=1/0
optimize.optimiser          verb         optimiser (agent theme?)
optimize.optimiser          action       optimisation:fem (agent theme?)
anchor.ancrer               verb         ancrer (agent theme?)
deconfigure.deconfigurer    verb         déconfigurer (agent theme?)
serve.servir                verb         servir (agent theme)
compare.comparer            verb         comparer (agent theme? goal:avec|à?)
simulate.simuler            verb         simuler (agent theme?)
dereference.dereferencer    verb         déréférencer (agent theme?)
authenticate.s_authentifier verb         authentifier:se (agent goal:auprès_de|avec?)
blend.melanger              verb         mélanger (agent theme? goal:avec?)
unstage.desindexer          verb         désindexer (agent theme?)
improve.ameliorer           verb         améliorer (agent theme?)
introduce.introduire        verb         introduire (agent theme)
transfer.transferer         verb         transférer (agent theme? goal:vers|à?)
be_suitable.convenir        verb         convenir (theme goal:à|pour?)
unpack.depaqueter           verb         dépaqueter (agent theme?)
redirect.rediriger          verb         rediriger (agent theme? goal:vers?)
calibrate.etalonner         verb         étalonner (agent theme?) ; calibrer (agent theme?)
rewrite.reecrire            verb         réécrire (agent theme?)
organize.organiser          verb         organiser (agent theme?)
maximize.maximiser          verb         maximiser (agent theme?)
associate.associer          verb         associer (agent theme goal:à|avec?)
depend.dependre             verb         dépendre (theme goal:de)
schedule.planifier          verb         planifier (agent theme?)
compile.compiler            verb         compiler (agent theme?)
uninstall.desinstaller      verb         désinstaller (agent theme?)
recognize.reconnaitre       verb         reconnaître (agent theme)
overlap.chevaucher          verb         chevaucher (theme goal)
propose.proposer            verb         proposer (agent theme:np|de+inf)
learn_more.en_savoir_plus   verb         savoir plus:en (agent goal:sur?)
annotate.software           verb         annoter (agent theme?)
disappear.disparaitre       verb         disparaître (theme)
straighten.redresser        verb         redresser (agent theme?)
subtract.software           verb         soustraire (agent theme? goal:de|à?)
exit.sortir                 verb         sortir:être (agent goal:de?)
kill.tuer                   verb         tuer (agent theme)
deepen.approfondir          verb         approfondir (agent theme?)
react.reagir                verb         réagir (agent goal:à?)
capture.capturer            verb         capturer (agent theme?)
capture.capturer            action       capture:fem (agent theme?)
embed.incorporer            verb         intégrer (agent theme goal:dans|à?) {software} cost=0.8/never
embed.incorporer            verb         incorporer (agent theme goal:dans?) ; intégrer (agent theme goal:dans|à?) cost=2.5/0
concatenate.concatener      verb         concaténer (agent theme?)
collapse.replier            verb         replier (agent theme?)
expand.deplier              verb         déplier (agent theme?) ; développer (agent theme?) cost=1/0
reword.software             verb         reformuler (agent theme?)
divert.detourner            verb         détourner (agent theme?)
customize.personnaliser     verb         personnaliser (agent theme?)
enumerate.software          verb         énumérer (agent theme?)
scan.numeriser              action       numérisation:fem (agent theme?)
scan.numeriser              verb         numériser (agent theme?) cost=0.5/0
replay.rejouer              verb         rejouer (agent theme?)
burn.graver                 verb         graver (agent theme?)
divide.diviser              verb         diviser (agent theme goal:par|en?) cost=0.5/0
divide.diviser              action       division:fem (agent theme goal:par|en?)
prefix.prefixer             verb         préfixer (agent theme goal:par|avec?)
rerun.relancer              verb         relancer (agent theme?) {software} cost=0/never
rerun.relancer              verb         relancer (agent theme?) cost=5/0
sharpen.accentuer           verb         accentuer (agent theme?)
identify.identifier         verb         identifier (agent theme)
eject.ejecter               verb         éjecter (agent theme?)
encode.coder                verb         coder (agent theme? goal:en?) cost=1/0 ; encoder (agent theme? goal:en?)
unsubscribe.se_desabonner   verb         désabonner:se (agent goal:de?)
subscribe.s_abonner         verb         abonner:se (agent goal:à?)
compose.rediger             verb         rédiger (agent theme?) {software} cost=0/never
compose.rediger             verb         rédiger (agent theme?) cost=1.5/0 ; composer (agent theme?)
compose.rediger             action       rédaction:fem (agent theme?)
multiply.multiplier         verb         multiplier (agent theme? goal:par?)
suspend.suspendre           verb         suspendre (agent theme?)
inhibit.neutraliser         verb         neutraliser (agent theme) ; inhiber (agent theme)
delegate.deleguer           verb         déléguer (agent theme? goal:à?)
repeat.repeter              verb         répéter (agent theme?)
forget.oublier              verb         oublier (agent theme:np|de+inf|que?)
reserve.reserver            verb         réserver (agent theme goal:à|pour?)
inherit.heriter             verb         hériter (agent theme? goal:de?)
shift.software              verb         décaler (agent theme?)
cause.causer                verb         causer (agent theme) ; provoquer (agent theme)
separate.separer            verb         séparer (agent theme goal:par?)
offer.offrir                verb         offrir (agent theme)
repair.reparer              verb         réparer (agent theme?)
uncheck.decocher            verb         décocher (agent theme?)
suggest.suggerer            verb         suggérer (agent theme:np|que|de+inf)
terminate.terminer          verb         terminer (agent theme? goal:par?) cost=0.5/0 ; arrêter (agent theme? goal:par?) cost=1/0
focus.donner_le_focus       verb         donner le focus (agent theme:à)
stop.cesser                 verb         cesser (agent theme:de+inf) {software} cost=0/never
stop.cesser                 verb         cesser (agent theme:de+inf) cost=1.5/0 ; arrêter (agent theme:de+inf)
bisect.bissecter            verb         bissecter (agent theme?)
suppress.supprimer          verb         supprimer (agent theme?) cost=1/0 ; masquer (agent theme?) cost=1/0
proceed.continuer           verb         poursuivre (agent theme?) {software} cost=1.3/never
proceed.continuer           verb         continuer (agent theme?) ; poursuivre (agent theme?) cost=1.5/0
secure.securiser            verb         sécuriser (agent theme?)
raise.lever                 verb         lever (agent theme?) ; déclencher (agent theme?) cost=0.5/0
register.s_inscrire         verb         inscrire:se (theme) ; enregistrer:se (theme) cost=1/0
sample.echantillonner       verb         échantillonner (agent theme?)
expand.developper           verb         développer (agent theme?) cost=1/0 ; étendre (agent theme?) cost=0.5/0 ; déplier (agent theme?)
hash.hacher                 verb         hacher (agent theme?)
append.software             verb         ajouter (agent theme? goal:à?) cost=1/0
blur.flouter                verb         flouter (agent theme?)
reverse.inverser            verb         inverser (agent theme?)
pad.completer               verb         compléter (agent theme goal:par|avec?) {software} cost=0/never
pad.completer               verb         compléter (agent theme goal:par|avec?) cost=1.5/0
pin.epingler                verb         épingler (agent theme? goal:à?)
fit.tenir                   verb         tenir (theme goal:dans|sur?)
begin.commencer             verb         commencer (theme goal:par?) cost=0.5/0 ; débuter (theme goal:par?)
consider.envisager          verb         envisager (agent theme:de+inf)
synchronize.se_synchroniser verb         synchroniser:se (theme goal:avec?)
erase.effacer               verb         effacer (agent theme?)
snap.aligner                verb         aligner (agent theme? goal:sur?) cost=0.5/0 ; aimanter (agent theme? goal:sur?)
nest.imbriquer              verb         imbriquer (agent theme?)
distribute.distribuer       verb         distribuer (agent theme?) ; répartir (agent theme?)
browse.naviguer             verb         naviguer (agent theme:vers|dans?)
shrink.reduire              verb         réduire (agent theme?) ; rétrécir (agent theme?)
bind.lier                   verb         lier (agent theme? goal:à?) cost=0.5/0 ; associer (agent theme? goal:à?) cost=1/0
cause.provoquer             verb         provoquer (agent theme) ; causer (agent theme) ; entraîner (agent theme)
purge.purger                verb         éliminer (agent theme?) {software} cost=0.8/never
purge.purger                verb         purger (agent theme?) ; éliminer (agent theme?) cost=1.5/0
purge.purger                action       purge:fem (agent theme?)
post.publier                verb         publier (agent theme? goal:sur|dans?) cost=1/0 ; poster (agent theme? goal:sur|dans?)
remember.memoriser          verb         retenir (agent theme:np|que|wh?) {software} cost=1.6/never
remember.memoriser          verb         mémoriser (agent theme:np|que|wh?) ; souvenir:se (agent theme:de|que|wh?) ; retenir (agent theme:np|que|wh?) cost=2.5/0
notice.remarquer            verb         remarquer (agent theme:np|que)
correct.corriger            verb         corriger (agent theme?) cost=0.5/0
stack.empiler               verb         empiler (agent theme?)
spawn.lancer                verb         lancer (agent theme?) cost=1/0 ; engendrer (agent theme?)
fall_back.se_rabattre       verb         rabattre:se (agent theme:sur?) ; revenir:être (agent theme:à?)
fork.dupliquer              verb         dupliquer (agent theme?) cost=1/0 ; forker (agent theme?)
hold.maintenir              verb         maintenir (agent theme?)
dither.tramer               verb         tramer (agent theme?)
probe.sonder                verb         sonder (agent theme?) ; détecter (agent theme?) cost=1/0
probe.sonder                action       sondage:masc (agent theme?)
ensure.s_assurer            verb         assurer:se (agent theme:que) ; vérifier (agent theme:que) cost=1/0
recurse.parcourir_recursivement verb         parcourir récursivement (agent theme?)
substitute.substituer       verb         substituer (agent theme) ; remplacer (agent theme) cost=1/0
deny.refuser                verb         refuser (agent theme?) {software} cost=0/never
deny.refuser                verb         refuser (agent theme?) cost=2.5/0 ; interdire (agent theme?)
deny.refuser                action       refus:masc (agent theme?)
expunge.nettoyer            verb         nettoyer (agent theme?) ; purger (agent theme?) cost=0.5/0
smooth.lisser               verb         lisser (agent theme?) ; adoucir (agent theme?) cost=0.5/0
mix.melanger                verb         mélanger (agent theme goal:avec?)
grow.agrandir               verb         agrandir (agent theme) {software} cost=0/never
grow.agrandir               verb         agrandir (agent theme) cost=7.5/0
grow.croitre                verb         croître (theme) ; grandir (theme)
repack.reempaqueter         verb         réempaqueter (agent theme?) ; recompacter (agent theme?)
decline.refuser             verb         refuser (agent theme?) {software} cost=0/never
decline.refuser             verb         refuser (agent theme?) cost=1.5/0 ; décliner (agent theme?)
intersect.intersecter       verb         intersecter (agent theme?)
defer.differer              verb         différer (agent theme?) ; reporter (agent theme?)
fast_forward.avancer_rapidement verb         avancer rapidement (agent theme?)
authenticate.software       verb         authentifier:se (theme goal:auprès_de?)
animate.animer              verb         animer (agent theme?)
authorize.autoriser         verb         autoriser (agent goal theme:à+inf?) cost=1/0
disconnect.se_deconnecter   verb         déconnecter:se (theme goal:de?)
join.joindre                verb         joindre (agent theme?) ; rejoindre (agent theme?)
integrate.integrer          verb         intégrer (agent theme goal:à|dans?)
integrate.integrer          action       intégration:fem (agent theme goal:à|dans?)
amend.corriger              verb         corriger (agent theme?) {software} cost=0/never
amend.corriger              action       correction:fem (agent theme?)
amend.corriger              verb         corriger (agent theme?) cost=1.5/0 ; amender (agent theme?)
warp.deformer               verb         déformer (agent theme?) ; gauchir (agent theme?)
alter.modifier              verb         modifier (agent theme?) {software} cost=1/never
alter.modifier              action       modification:fem (agent theme?)
alter.modifier              verb         modifier (agent theme?) cost=4/0 ; altérer (agent theme?)
double.doubler              verb         doubler (agent theme?)
overflow.deborder           verb         déborder (theme)
deflate.compresser          verb         compresser (agent theme?) cost=0.5/0
invoke.appeler              verb         appeler (agent theme?) cost=0.5/0 ; invoquer (agent theme?)
mirror.refleter             verb         refléter (agent theme?) ; mettre en miroir (agent theme?)
permit.autoriser            verb         autoriser (agent theme) {software} cost=1/never
permit.autoriser            verb         autoriser (agent theme) cost=4/0 ; permettre (agent theme) cost=1/0
wrap.renvoyer_a_la_ligne    verb         renvoyer à la ligne (agent theme?) ; envelopper (agent theme?)
clip.rogner                 verb         rogner (agent theme?) cost=1/0 ; couper (agent theme?) cost=1/0
overlap.software            verb         chevaucher (agent theme)
slow_down.ralentir          verb         ralentir (agent theme?)
dock.ancrer                 verb         ancrer (agent theme?) cost=1/0
autocomplete.completer_automatiquement verb         compléter automatiquement (agent theme?)
happen.se_produire          verb         produire:se (theme) cost=0.5/0 ; arriver:être (theme)
dodge.eclaircir             verb         éclaircir (agent theme?)
notify.notifier             verb         notifier (agent goal? theme:de|que?) ; avertir (agent goal? theme:de|que?)
dispatch.distribuer         verb         distribuer (agent theme?)
watch.surveiller            verb         surveiller (agent theme?) cost=0.5/0 ; regarder (agent theme?)
fade.estomper               verb         estomper (agent theme?)
reinitialize.reinitialiser  verb         réinitialiser (agent theme?) cost=1/0
tell.indiquer               verb         indiquer (agent goal:dat theme:de+inf|que|wh|np) cost=1/0 ; dire (agent goal:dat theme:de+inf|que|wh|np)
reflect.refleter            verb         refléter (agent theme) ; réfléchir (agent theme)
smudge.barbouiller          verb         barbouiller (agent theme?)
wipe.effacer                verb         effacer (agent theme?) cost=1/0 ; nettoyer (agent theme?) cost=0.5/0
heal.corriger               verb         corriger (agent theme?) {software} cost=1/never
heal.corriger               action       correction:fem (agent theme?)
heal.corriger               verb         corriger (agent theme?) cost=1.5/0
beep.emettre_un_bip         verb         émettre un bip (theme)
bootstrap.amorcer           verb         amorcer (agent theme?)
bootstrap.amorcer           action       amorçage:masc (agent theme?)
collect.collecter           action       collecte:fem (agent theme?)
collect.collecter           verb         collecter (agent theme?) ; recueillir (agent theme?) cost=0/2
claim.pretendre             verb         prétendre (agent theme:que|inf)
compact.compacter           verb         compacter (agent theme?)
communicate.communiquer     verb         communiquer (agent theme:avec?)
bypass.contourner           verb         contourner (agent theme?)
decompose.software          verb         décomposer (agent theme? goal:en?)
prepend.ajouter_au_debut    verb         ajouter au début (agent theme goal:de?)
translate.traduire          verb         traduire (agent theme? goal:en?)
guess.deviner               verb         deviner (agent theme:np|wh?) ; estimer (agent theme:np|wh?)
pop.depiler                 verb         dépiler (agent theme?)
pop_up.apparaitre           verb         apparaître (theme) cost=1/0 ; surgir (theme)
overlay.superposer          verb         superposer (agent theme?)
unmark.demarquer            verb         démarquer (agent theme?) ; enlever la marque (agent theme:de?)
decide.decider              verb         décider (agent theme:de+inf|wh|que?)
clamp.limiter               verb         limiter (agent theme goal:à?) cost=1/0
jump.aller                  verb         aller:être (agent theme:à?) cost=1/0 ; sauter (agent theme:à?) cost=1/0
revoke.revoquer             verb         révoquer (agent theme?)
tick.cocher                 verb         cocher (agent theme?) cost=1/0
disallow.interdire          verb         interdire (agent theme?)
stretch.etirer              verb         étirer (agent theme?)
inflate.decompresser        verb         décompresser (agent theme?)
reapply.reappliquer         verb         réappliquer (agent theme?)
shut_down.eteindre          verb         éteindre (agent theme?) cost=0.5/0 ; arrêter (agent theme?) cost=1/0
shut_down.s_eteindre        verb         éteindre:se (theme) cost=0.5/0 ; arrêter:se (theme) cost=1/0
reopen.rouvrir              verb         rouvrir (agent theme?) ; réouvrir (agent theme?)
fold.replier                verb         replier (agent theme?) ; plier (agent theme?)
alert.alerter               verb         alerter (agent theme?)
digitize.software           verb         numériser (agent theme?)
auto_detect.detecter_automatiquement verb         détecter automatiquement (agent theme?)
tap.toucher                 verb         toucher (agent theme?) cost=1/0 ; taper (agent theme:sur?) cost=0.5/0
tilt.incliner               verb         incliner (agent theme?)
carve.sculpter              verb         sculpter (agent theme?) ; graver (agent theme?)
dismiss.ignorer             verb         écarter (agent theme?) {software} cost=1.6/never
dismiss.ignorer             verb         ignorer (agent theme?) cost=1/0 ; fermer (agent theme?) cost=1/0 ; écarter (agent theme?) cost=1.5/0
describe.decrire            verb         décrire (agent theme:np|wh)
trace.tracer                verb         tracer (agent theme?) cost=1/0
exchange.echanger           verb         échanger (agent theme?) cost=1/0
shorten.raccourcir          verb         raccourcir (agent theme?)
declare.declarer            verb         déclarer (agent theme attribute:comme?)
inhibit.inhiber             verb         inhiber (agent theme?) ; neutraliser (agent theme?)
deform.software             verb         déformer (agent theme?)
enroll.enregistrer          verb         enregistrer (agent theme?) cost=1/0 ; inscrire (agent theme?)
recode.reencoder            verb         réencoder (agent theme?) ; recoder (agent theme?)
collide.entrer_en_collision verb         entrer en collision:être (theme goal:avec?)
clobber.ecraser             verb         écraser (agent theme?) {software} cost=1/never
clobber.ecraser             action       écrasement:masc (agent theme?)
clobber.ecraser             verb         écraser (agent theme?) cost=1.5/0
unregister.desenregistrer   verb         désenregistrer (agent theme?) ; désinscrire (agent theme?)
omit.omettre                verb         omettre (agent theme)
hit.appuyer                 verb         appuyer (agent theme:sur) cost=1/0
finalize.finaliser          verb         finaliser (agent theme?)
guarantee.garantir          verb         garantir (agent theme:np|que)
subdivide.software          verb         subdiviser (agent theme?)
deserialize.deserialiser    verb         désérialiser (agent theme?)
span.s_etendre              verb         étendre:se (agent theme:sur) cost=1/0
recompose.recomposer        verb         recomposer (agent theme?)
wake_up.reveiller           verb         réveiller (agent theme?)
wake_up.se_reveiller        verb         réveiller:se (theme)
preselect.preselectionner   verb         présélectionner (agent theme?)
calculate.calculer          verb         calculer (agent theme?) cost=0.5/0
replicate.repliquer         verb         répliquer (agent theme?) cost=1/0 ; dupliquer (agent theme?) cost=1/0
unfold.deplier              verb         déplier (agent theme?)
fake.simuler                verb         simuler (agent theme?) cost=1/0 ; falsifier (agent theme?)
throw_away.jeter            verb         abandonner (agent theme?) {software} cost=1.8/never
throw_away.jeter            verb         jeter (agent theme?) ; abandonner (agent theme?) cost=1.5/0
destroy.detruire            verb         détruire (agent theme?)
destroy.detruire            action       destruction:fem (agent theme?)
dim.assombrir               verb         assombrir (agent theme?) cost=0.5/0 ; obscurcir (agent theme?)
charge.charger              verb         charger (agent theme?) cost=1/0
roll_back.annuler           verb         annuler (agent theme?) cost=1/0 ; restaurer (agent theme?) cost=1/0
normalize.normaliser        verb         normaliser (agent theme?)
normalize.normaliser        action       normalisation:fem (agent theme?)
remap.reaffecter            verb         réaffecter (agent theme?) ; redéfinir (agent theme?)
blame.blamer                verb         blâmer (agent theme?)
hang_up.raccrocher          verb         raccrocher (theme)
recolor.recolorer           verb         recolorer (agent theme?)
refine.affiner              verb         affiner (agent theme?)
colorize.colorier           verb         colorier (agent theme?) ; coloriser (agent theme?)
spend.passer                verb         passer (agent theme) cost=1/0 ; dépenser (agent theme)
deduce.software             verb         déduire (agent theme goal:de?)
eliminate.eliminer          verb         éliminer (agent theme?) cost=0.5/0
bend.courber                verb         courber (agent theme?) cost=1/0 ; déformer (agent theme?)
waste.gaspiller             verb         gaspiller (agent theme?)
intend.avoir_l_intention    verb         avoir l'intention (agent theme:de+inf)
slice.decouper              verb         découper (agent theme?) cost=0.5/0
learn.apprendre             verb         apprendre (agent theme:np|à+inf|wh?)
estimate.estimer            verb         estimer (agent theme?)
estimate.estimer            action       estimation:fem (agent theme?)
disturb.deranger            verb         déranger (agent theme?)
diverge.diverger            verb         diverger (theme goal:de?)
trim.rogner                 verb         rogner (agent theme?) cost=1/0 ; découper (agent theme?) cost=0.5/0 ; tronquer (agent theme?)
ship.livrer                 verb         livrer (agent theme goal:avec?) ; fournir (agent theme goal:avec?) cost=1/0
observe.observer            verb         observer (agent theme?)
figure_out.determiner       verb         déterminer (agent theme:np|wh) cost=1/0
die.mourir                  verb         mourir:être (theme)
prefetch.precharger         verb         précharger (agent theme?)
gather.rassembler           verb         rassembler (agent theme?) ; collecter (agent theme?)
reassemble.reassembler      verb         réassembler (agent theme?)
meet.satisfaire             verb         satisfaire (agent theme) ; remplir (agent theme) cost=1/0
increment.incrementer       verb         incrémenter (agent theme?)
discover.decouvrir          verb         découvrir (agent theme:np|que)
recount.recompter           verb         recompter (agent theme?)
arrange.organiser           verb         disposer (agent theme?) {software} cost=1.8/never
arrange.organiser           verb         organiser (agent theme?) cost=1/0 ; disposer (agent theme?) cost=4/0 ; arranger (agent theme?)
deselect.deselectionner     verb         désélectionner (agent theme?)
pinch.pincer                verb         pincer (agent theme?)
unmaximize.restaurer        verb         restaurer (agent theme?) cost=1/0
unpin.desepingler           verb         désépingler (agent theme?) ; détacher (agent theme?) cost=1/0
undock.detacher             verb         détacher (agent theme?) cost=1/0
unhide.reafficher           verb         réafficher (agent theme?) ; démasquer (agent theme?)
ungroup.dissocier           verb         dissocier (agent theme?) ; dégrouper (agent theme?)
redraw.redessiner           verb         redessiner (agent theme?)
reorder.reordonner          verb         réordonner (agent theme?) ; réorganiser (agent theme?)
rearrange.reorganiser       verb         réorganiser (agent theme?)
reposition.software         verb         repositionner (agent theme?)
grab.saisir                 verb         capturer (agent theme?) {software} cost=1.8/never
grab.saisir                 verb         saisir (agent theme?) {software} cost=1/never
grab.saisir                 verb         saisir (agent theme?) cost=1.5/0 ; capturer (agent theme?) cost=1.5/0
underline.souligner         verb         souligner (agent theme?) {software} cost=0/never
underline.souligner         verb         souligner (agent theme?) cost=7.5/0
justify.justifier           verb         justifier (agent theme?)
capitalize.mettre_en_majuscules verb         mettre en majuscules (agent theme?)
unindent.desindenter        verb         désindenter (agent theme?)
uncomment.decommenter       verb         décommenter (agent theme?)
comment_out.commenter       verb         commenter (agent theme?) ; mettre en commentaire (agent theme?)
transcode.transcoder        verb         transcoder (agent theme?)
shuffle.melanger            verb         mélanger (agent theme?) cost=0.5/0
mute.couper_le_son          verb         couper le son (agent theme:de?) ; mettre en sourdine (agent theme?)
unmute.retablir_le_son      verb         rétablir le son (agent theme:de?)
broadcast.diffuser          verb         diffuser (agent theme?)
deinterlace.desentrelacer   verb         désentrelacer (agent theme?)
resample.reechantillonner   verb         rééchantillonner (agent theme?)
rasterize.pixelliser        verb         pixelliser (agent theme?) ; rastériser (agent theme?)
flatten.aplatir             verb         aplatir (agent theme?)
desaturate.desaturer        verb         désaturer (agent theme?)
distort.deformer            verb         déformer (agent theme?) ; distordre (agent theme?)
enhance.ameliorer           verb         améliorer (agent theme?) cost=0.5/0
collate.assembler           verb         assembler (agent theme?)
unzip.software              verb         décompresser (agent theme?) ; dézipper (agent theme?)
zip.compresser              verb         compresser (agent theme?) cost=1/0 ; zipper (agent theme?)
undelete.restaurer          verb         restaurer (agent theme?) cost=1/0
shred.dechiqueter           verb         déchiqueter (agent theme?)
reindex.reindexer           verb         réindexer (agent theme?)
reformat.reformater         verb         reformater (agent theme?)
defragment.defragmenter     verb         défragmenter (agent theme?)
reinstall.reinstaller       verb         réinstaller (agent theme?)
downgrade.retrograder       verb         rétrograder (agent theme? goal:vers?)
backport.retroporter        verb         rétroporter (agent theme?)
supersede.remplacer         verb         remplacer (agent theme?) cost=1/0
rebuild.reconstruire        verb         reconstruire (agent theme?)
recompile.recompiler        verb         recompiler (agent theme?)
regenerate.regenerer        verb         régénérer (agent theme?)
reconfigure.reconfigurer    verb         reconfigurer (agent theme?)
deploy.deployer             verb         déployer (agent theme? goal:sur?)
migrate.migrer              verb         migrer (agent theme? goal:vers?)
reactivate.software         verb         réactiver (agent theme?)
hibernate.mettre_en_hibernation verb         mettre en hibernation (agent theme?) ; hiberner (agent theme?)
unplug.software             verb         débrancher (agent theme?)
emulate.emuler              verb         émuler (agent theme?)
abbreviate.software         verb         abréger (agent theme?)
snooze.reporter             verb         reporter (agent theme?) cost=2/0 ; rappeler plus tard (agent theme?)
postpone.reporter           verb         reporter (agent theme?)
reschedule.replanifier      verb         replanifier (agent theme?)
remind.rappeler             verb         rappeler (agent goal:dat theme:np|de+inf|que?)
invite.inviter              verb         inviter (agent goal? theme:à|à+inf?) cost=0.5/0
chat.discuter               verb         discuter (agent theme:avec?)
resend.renvoyer             verb         renvoyer (agent theme?) cost=1/0
deliver.distribuer          verb         distribuer (agent theme goal:dat?) cost=1/0 ; remettre (agent theme goal:dat?)
moderate.moderer            verb         modérer (agent theme?)
ban.bannir                  verb         bannir (agent theme?)
unblock.software            verb         débloquer (agent theme?)
mention.mentionner          verb         mentionner (agent theme)
review.examiner             verb         examiner (agent theme?) cost=0.5/0 ; relire (agent theme?) ; vérifier (agent theme?)
approve.approuver           verb         approuver (agent theme?)
contribute.contribuer       verb         contribuer (agent theme:à?)
unpublish.depublier         verb         dépublier (agent theme?)
route.acheminer             verb         acheminer (agent theme?) ; router (agent theme?)
negotiate.negocier          verb         négocier (agent theme?)
renew.renouveler            verb         renouveler (agent theme?)
transmit.transmettre        verb         transmettre (agent theme? goal:à?)
transmit.transmettre        action       transmission:fem (agent theme? goal:à?)
retransmit.retransmettre    verb         retransmettre (agent theme?)
acknowledge.acquitter       verb         acquitter (agent theme?) ; accuser réception (agent theme:de?)
throttle.limiter            verb         limiter (agent theme?) cost=1/0 ; brider (agent theme?)
encapsulate.encapsuler      verb         encapsuler (agent theme?)
certify.certifier           verb         certifier (agent theme?)
invalidate.invalider        verb         invalider (agent theme?)
tamper.alterer              verb         altérer (agent theme) ; falsifier (agent theme)
impersonate.usurper_l_identite verb         usurper l'identité (agent theme:de)
enforce.imposer             verb         imposer (agent theme?) ; appliquer (agent theme?) cost=1/0
aggregate.agreger           verb         agréger (agent theme?)
populate.remplir            verb         remplir (agent theme?) cost=1/0 ; peupler (agent theme?)
disassemble.desassembler    verb         désassembler (agent theme?)
reallocate.reallouer        verb         réallouer (agent theme?)
derive.deriver              verb         dériver (agent theme goal:de?) cost=0.5/0
instantiate.instancier      verb         instancier (agent theme?)
overload.surcharger         verb         surcharger (agent theme?) cost=1/0
redefine.redefinir          verb         redéfinir (agent theme?)
catch.intercepter           verb         intercepter (agent theme?) ; attraper (agent theme?)
cast.convertir              verb         convertir (agent theme goal:en?) cost=1/0 ; transtyper (agent theme goal:en?)
iterate.iterer              verb         parcourir (agent theme?) {software} cost=1.3/never
iterate.iterer              verb         itérer (agent theme:sur?) ; parcourir (agent theme?) cost=1.5/0
decrement.decrementer       verb         décrémenter (agent theme?)
evaluate.evaluer            verb         évaluer (agent theme?)
infer.deduire               verb         déduire (agent theme?) ; inférer (agent theme?)
serialize.serialiser        verb         sérialiser (agent theme?)
traverse.parcourir          verb         parcourir (agent theme?) {software} cost=0.5/never
traverse.parcourir          verb         traverser (agent theme?) {software} cost=0.8/never
traverse.parcourir          action       parcours:masc (agent theme?)
traverse.parcourir          verb         parcourir (agent theme?) cost=1.5/0 ; traverser (agent theme?) cost=1.5/0
propagate.propager          verb         propager (agent theme?)
reproduce.reproduire        verb         reproduire (agent theme?)
canonicalize.canoniser      verb         canoniser (agent theme?) ; normaliser (agent theme?)
refactor.refactoriser       verb         refactoriser (agent theme?) ; réusiner (agent theme?)
troubleshoot.software       verb         dépanner (agent theme?)
diagnose.diagnostiquer      verb         diagnostiquer (agent theme?)
automate.automatiser        verb         automatiser (agent theme?)
freeze.se_figer             verb         figer:se (theme) ; geler (theme)
freeze.figer                verb         figer (agent theme) ; geler (agent theme)
relaunch.relancer           verb         relancer (agent theme?) {software} cost=0/never
relaunch.relancer           verb         relancer (agent theme?) cost=5/0
retype.ressaisir            verb         ressaisir (agent theme?) ; retaper (agent theme?)
recalculate.recalculer      verb         recalculer (agent theme?)
reclaim.recuperer           verb         récupérer (agent theme?) {software} cost=1/never
reclaim.recuperer           action       récupération:fem (agent theme?)
reclaim.recuperer           verb         récupérer (agent theme?) cost=1.5/0
expose.exposer              verb         exposer (agent theme)
reveal.reveler              verb         révéler (agent theme?) ; afficher (agent theme?) cost=1/0
simplify.simplifier         verb         simplifier (agent theme?)
tweak.ajuster               verb         ajuster (agent theme?) cost=1/0
consist.se_composer         verb         composer:se (agent theme:de)
enclose.entourer            verb         entourer (agent theme goal:de?) cost=1/0
delimit.delimiter           verb         délimiter (agent theme)
halve.diviser_par_deux      verb         diviser par deux (agent theme)
unquote.retirer_les_guillemets verb         retirer les guillemets (agent theme:de?)
log.action                  verb         connecter:se (agent goal:à)
log_out.action2             verb         déconnecter (agent theme)
zoom_in.action              verb         zoomer (agent theme:sur?) cost=0.5/0 ; faire un zoom avant (agent theme:sur?)
move_to_trash.action        verb         mettre à la corbeille (agent theme) cost=0.5/0 ; déplacer vers la corbeille (agent theme)
move_to_trash.action2       verb         mettre à la corbeille (agent) cost=0.5/0
back_up.action2             verb         faire une sauvegarde (agent)
check_for_updates.action    verb         rechercher des mises à jour (agent) ; vérifier les mises à jour (agent)
check_spelling.action       verb         vérifier l'orthographe (agent)
check_mail.action           verb         relever le courrier (agent)
turn_on.action              verb         allumer:se (theme)
power_off.action2           verb         éteindre:se (theme)
shut_down.action            verb         arrêter:se (theme) cost=1/0 ; éteindre:se (theme) cost=0.5/0
wake_up.action2             verb         sortir de veille:être (theme) ; réveiller:se (theme)
put_to_sleep.action         verb         mettre en veille (agent theme)
fall_back.action            verb         replier:se (agent goal:sur) ; rabattre:se (agent goal:sur) ; revenir:être (agent goal:à)
roll_back.action            verb         revenir en arrière:être (agent goal:à?)
clean_up.action             verb         faire le ménage (agent)
zero_out.action             verb         mettre à zéro (agent theme)
remove.action               verb         retirer (agent theme)
read_back.action            verb         relire (agent theme)
read_aloud.action           verb         lire à voix haute (agent theme)
go_up.action                verb         remonter (agent) cost=1/0
go_online.action            verb         passer en ligne:être (agent)
go_offline.action           verb         passer hors ligne:être (agent)
work_offline.action         verb         travailler hors ligne (agent)
work_online.action          verb         travailler en ligne (agent)
switch.action               verb         basculer (agent goal:vers|sur|en) ; passer:être (agent goal:à|en)
switch_back.action          verb         revenir:être (agent goal:à) cost=1/0
skip_back.action            verb         sauter en arrière (agent) ; reculer (agent) cost=0.5/0
scroll_up.action            verb         défiler vers le haut (agent)
scroll_down.action          verb         défiler vers le bas (agent)
scroll_left.action          verb         défiler vers la gauche (agent)
scroll_right.action         verb         défiler vers la droite (agent)
move_up.action              verb         monter (agent theme?) {software} cost=1.8/never
move_up.action              verb         déplacer vers le haut (agent theme?) ; monter (agent theme?) cost=1.5/0
move_down.action            verb         déplacer vers le bas (agent theme?) ; descendre (agent theme?) cost=1/0
move_left.action            verb         déplacer vers la gauche (agent theme?)
move_right.action           verb         déplacer vers la droite (agent theme?)
swipe_up.action             verb         balayer vers le haut (agent)
swipe_down.action           verb         balayer vers le bas (agent)
swipe_left.action           verb         balayer vers la gauche (agent)
swipe_right.action          verb         balayer vers la droite (agent)
rotate_left.action          verb         faire pivoter vers la gauche (agent theme?) ; pivoter à gauche (agent theme?)
rotate_right.action         verb         faire pivoter vers la droite (agent theme?) ; pivoter à droite (agent theme?)
flip_horizontally.action    verb         retourner horizontalement (agent theme?)
flip_vertically.action      verb         retourner verticalement (agent theme?)
align_left.action           verb         aligner à gauche (agent theme?)
align_right.action          verb         aligner à droite (agent theme?)
bring_to_front.action       verb         mettre au premier plan (agent theme?)
send_to_back.action         verb         mettre à l'arrière-plan (agent theme?)
merge_down.action           verb         fusionner vers le bas (agent theme?)
snap_to_grid.action         verb         aligner sur la grille (agent)
fit_to_window.action        verb         ajuster à la fenêtre (agent)
fit_to_page.action          verb         ajuster à la page (agent)
round_up.action             verb         arrondir par excès (agent theme)
round_down.action           verb         arrondir par défaut (agent theme)
narrow_down.action          verb         affiner (agent theme)
lay_out.action              verb         disposer (agent theme) cost=1/0
wrap_around.action          verb         reboucler (theme)
wrap_lines.action           verb         renvoyer les lignes (agent) ; couper les lignes (agent)
drag_and_drop.action        verb         faire un glisser-déposer (agent theme:de?)
left_click.action           verb         faire un clic gauche (agent theme:sur?)
middle_click.action         verb         faire un clic du milieu (agent theme:sur?)
double_tap.action           verb         appuyer deux fois (agent theme:sur?)
save_as.action              verb         enregistrer sous (agent)
mark_as_read.action         verb         marquer comme lu (agent theme?)
mark_as_unread.action       verb         marquer comme non lu (agent theme?)
mark_as_junk.action         verb         marquer comme indésirable (agent theme?) ; marquer comme pourriel (agent theme?)
reply_to_all.action         verb         répondre à tous (agent)
set_as_default.action       verb         définir par défaut (agent theme?)
restore_defaults.action     verb         restaurer les valeurs par défaut (agent)
reset_to_defaults.action    verb         rétablir les valeurs par défaut (agent)
match_case.action           verb         respecter la casse (agent)
ignore_case.action          verb         ignorer la casse (agent)
change_directory.action     verb         changer de répertoire (agent)
switch_user.action          verb         changer d'utilisateur (agent)
switch_windows.action       verb         changer de fenêtre (agent)
switch_applications.action  verb         changer d'application (agent)
switch_branches.action      verb         changer de branche (agent)
switch_workspaces.action    verb         changer d'espace de travail (agent)
force_quit.action           verb         forcer à quitter (agent theme?)
leave_fullscreen.action     verb         quitter le plein écran (agent)
enter_fullscreen.action     verb         passer en plein écran:être (agent)
take_a_screenshot.action    verb         prendre une capture d'écran (agent theme:de?) ; faire une capture d'écran (agent theme:de?)
leave_blank.action          verb         laisser vide (agent theme)
take_precedence.action      verb         avoir la priorité (theme goal:sur?) ; prévaloir (theme goal:sur?)
take_a_while.action         verb         prendre un certain temps (theme) ; prendre du temps (theme)
take_a_long_time.action     verb         prendre beaucoup de temps (theme)
take_too_long.action        verb         prendre trop de temps (theme)
take_ownership.action       verb         prendre possession (agent theme:de)
make_room.action            verb         faire de la place (agent theme:pour?)
make_available.action       verb         rendre disponible (agent theme) ; mettre à disposition (agent theme)
have_no_effect.action       verb         être sans effet (theme goal:sur?)
gain_access.action          verb         obtenir l'accès (agent theme:à)
have_permission.action      verb         avoir la permission (agent theme:de+inf) ; avoir le droit (agent theme:de+inf)
be_allowed.action           verb         être autorisé[agr=ms] (agent theme:à+inf) ; être autorisée[agr=fs] (agent theme:à+inf) ; être autorisés[agr=mp] (agent theme:à+inf) ; être autorisées[agr=fp] (agent theme:à+inf)
be_supposed.action          verb         être censé[agr=ms] (agent theme:inf) ; être censée[agr=fs] (agent theme:inf) ; être censés[agr=mp] (agent theme:inf) ; être censées[agr=fp] (agent theme:inf)
conflict.action             verb         entrer en conflit:être (theme goal:avec) ; être en conflit (theme goal:avec)
rely.action                 verb         reposer (theme goal:sur) ; appuyer:se (theme goal:sur) cost=1/0
refer.action                verb         faire référence (theme goal:à) ; référer:se (theme goal:à)
result.action               verb         entraîner (theme goal) cost=0.5/0 ; provoquer (theme goal) cost=1/0
mean.action                 verb         signifier (theme goal)
work.action                 verb         contourner (agent theme) {software} cost=0/never
work.action                 verb         contourner (agent theme) cost=1.5/0
find_out.action             verb         découvrir (agent theme:np|wh|que) {software} cost=0/never
find_out.action             verb         découvrir (agent theme:np|wh|que) cost=2.5/0
stop_working.action         verb         cesser de fonctionner (theme)
stop_responding.action      verb         cesser de répondre (theme)
catch_up.action             verb         rattraper (agent theme)
tear_down.action            verb         démanteler (agent theme)
file_a_bug.action           verb         signaler un bogue (agent) ; signaler une anomalie (agent)
throw_an_exception.action   verb         lever une exception (agent)
catch_an_exception.action   verb         intercepter une exception (agent)
dump_core.action            verb         produire un fichier core (agent)
like.wish                   verb         souhaiter (agent theme:np|inf|que+subj) ; vouloir (agent theme:np|inf|que+subj)
turn_on.enable              verb         activer (agent theme?) ; allumer (agent theme?)
turn_off.disable            verb         désactiver (agent theme?) cost=0.7/0 ; éteindre (agent theme?)
activate.turn_on            verb         activer (agent theme?)
deactivate.software         verb         désactiver (agent theme?)
analyze.analyser            action       analyse:fem (agent theme?)
analyze.analyser            verb         analyser (agent theme?)
scan.analyser               action       analyse:fem (agent theme?)
scan.analyser               verb         analyser (agent theme?) ; scanner (agent theme?) ; numériser (agent theme?) cost=0/3.5
be_used.servir              verb         servir (agent theme:à+inf|à)
go_wrong.software           verb         passer mal:se (theme) ; échouer (theme)
submit.envoyer              verb         envoyer (agent theme? goal:à?) cost=2/0 ; soumettre (agent theme? goal:à?)
correspond.correspondre     verb         correspondre (agent theme:à?)
manage.handle               verb         gérer (agent theme?)
give_up.abandon             action       abandon:masc (agent theme?)
give_up.abandon             verb         abandonner (agent theme?) cost=2.5/0
squash.compresser           action       compression:fem (agent theme?)
squash.compresser           verb         compresser (agent theme?) ; écraser (agent theme?) cost=1.5/0
pan.faire_defiler           verb         faire défiler (agent theme?) ; déplacer (agent theme?)
walk.parcourir              action       parcours:masc (agent theme)
walk.parcourir              verb         parcourir (agent theme) cost=1.5/0
port.adapt                  verb         porter (agent theme goal:sur|vers?) cost=4/0
strip.retirer               action       retrait:masc (agent theme goal:de?)
strip.retirer               verb         retirer (agent theme?) cost=1/0
default.fall_back           verb         valoir par défaut (theme goal) ; utiliser par défaut (theme goal)
color.paint                 verb         colorer (agent theme?) ; colorier (agent theme?)
partition.software          verb         partitionner (agent theme?)
order.software              verb         ordonner (agent theme goal:par?) ; trier (agent theme goal:par?) ; classer (agent theme goal:par?)
login.connect               verb         connecter:se (agent goal:à?)
diff.compare                verb         comparer (agent theme? goal:à|avec?)
rate.noter                  verb         noter (agent theme?) cost=1.5/0
delay.retarder              verb         retarder (agent theme?) ; différer (agent theme?)
email.software_2            verb         envoyer par courriel (agent theme goal:dat?)
buffer.hold                 verb         mettre en tampon (agent theme)
stream.software             verb         diffuser (agent theme? goal:vers|sur?) cost=1.5/0
float.detach                verb         rendre flottant (agent theme)
queue.mettre_en_file_d_attente verb         mettre en file d'attente (agent theme?)
host.heberger               verb         héberger (agent theme?)
tile.juxtaposer             verb         juxtaposer (agent theme?)
pair.appairer               verb         appairer (agent theme? goal:avec?) ; associer (agent theme? goal:avec?)
bookmark.ajouter_aux_signets verb         ajouter aux signets (agent theme)
trash.discard               verb         mettre à la corbeille (agent theme)
trash.discard               action       mise à la corbeille:fem (agent theme)
pipe.rediriger              verb         rediriger (agent theme goal:vers?)
conflict.be_at_odds         verb         être en conflit (theme goal:avec?) ; entrer en conflit:être (theme goal:avec?)
fail.echouer                verb         échouer (theme) cost=1/0
set.fixer                   verb         fixer (agent theme goal:à?)
turn_off.action             verb         éteindre:se (theme)
leave.quitter               verb         quitter (agent theme?)
recover.recuperer           verb         récupérer (agent theme?) cost=0.5/0
output.emit                 verb         afficher (agent theme? goal:sur|dans?) cost=1/0 ; produire (agent theme? goal:sur|dans?) cost=1/0 ; écrire (agent theme? goal:sur|dans?) cost=1/0
sign_in.software            verb         connecter:se (agent goal:à?) cost=1/0 ; identifier:se (agent goal:sur?)
minimize.reduire            verb         réduire (agent theme?) cost=1/0 ; minimiser (agent theme?)
minimize.reduire            action       réduction:fem (agent theme?)
suspend.mettre_en_veille    verb         mettre en veille (agent theme?)
remount.remonter            verb         remonter (agent theme?) cost=0.5/0
escape.echapper             verb         échapper (agent theme)
unset.desactiver            verb         désactiver (agent theme?) cost=1/0 ; désinitialiser (agent theme?) ; retirer (agent theme?)
introspect.examiner         verb         examiner (agent theme?) {software} cost=0/never
introspect.examiner         action       examen:masc (agent theme?)
introspect.examiner         verb         examiner (agent theme?) cost=1.5/0
sanitize.assainir           verb         assainir (agent theme?) ; nettoyer (agent theme?) cost=1/0
deallocate.desallouer       verb         désallouer (agent theme?) ; libérer (agent theme?)
poll.interroger             verb         interroger (agent theme?) cost=0.5/0 ; scruter (agent theme?)
skip_forward.action         verb         sauter en avant (agent) ; avancer (agent) cost=1/0
archive.software            verb         archiver (agent theme? goal:dans?)
filter.sift                 verb         filtrer (agent theme? goal:par?)
clone.software              verb         cloner (agent theme? goal:dans|vers?)
