# Software manuals.
tiff.tiff                   noun         TIFF:masc
etag.etag                   noun         etag:masc
autoscaling.mise_echelle    noun         mise à l'échelle automatique:fem ; autoscaling:masc
health_check.verification_etat noun         vérification d'état:fem
storage_bucket.bucket_stockage noun         bucket de stockage:masc ; compartiment de stockage:masc
service_account.compte_service noun         compte de service:masc
impersonation.emprunt_identite noun         emprunt d'identité:masc
field_mask.masque_champ     noun         masque de champ:masc
firewall_policy.politique_pare noun         politique de pare-feu:fem
instance_group.groupe_instances noun         groupe d'instances:masc
command_line_flag.option_ligne noun         option de ligne de commande:fem cost=8/0
work_tree.arbre_travail     noun         arbre de travail:masc cost=8/0 ; copie de travail:fem
dir.repertoire              noun         répertoire:masc cost=8/0
auto_completion.completion_automatique noun         complétion* automatique*:fem cost=8/0 ; autocomplétion:fem
startup_wizard.assistant_demarrage noun         assistant de démarrage:masc
fingerprint_reader.lecteur_empreintes noun         lecteur d'empreintes:masc ; lecteur d'empreintes digitales:masc
child_element.element_fils  noun         élément fils:masc ; élément enfant:masc
parent_process.processus_pere noun         processus* père*:masc ; processus* parent*:masc
end_of_stream.fin_flux      noun         fin de flux:fem ; fin du flux:fem
email_system.systeme_messagerie noun         système de messagerie:masc
wildcard.caractere_joker    noun         caractère joker:masc ; joker:masc ; caractère* générique*:masc
curly_brace.accolade        noun         accolade:fem cost=8/0
primary_color.couleur_primaire noun         couleur* primaire*:fem
file_pattern.motif_fichier  noun         motif de fichier:masc
file_handle.descripteur_fichier noun         descripteur de fichier:masc cost=8/0
stack_trace.trace_pile      noun         trace de pile:fem ; trace d'appels:fem
deadlock_detection.detection_interblocage noun         détection d'interblocage:fem
backward_compatibility.retrocompatibilite noun         rétrocompatibilité:fem ; compatibilité* ascendante*:fem
drop_down_list.liste_deroulante noun         liste* déroulante*:fem
disablement.desactivation   noun         désactivation:fem cost=8/0
enablement.activation       noun         activation:fem cost=8/0
eastern_time.heure_est      noun         heure de l'Est:fem
pacific_time.heure_pacifique noun         heure du Pacifique:fem
central_time.heure_centre   noun         heure du Centre:fem
mountain_time.heure_rocheuses noun         heure des Rocheuses:fem
human_readable.lisible_par  adjective    lisible* par un humain ; humainement lisible*
read_only.lecture_seule     adjective    en lecture seule:invariable cost=8/0
platform_specific.specifique_plateforme adjective    spécifique* à la plateforme
thread_safe.sur_entre       adjective    sûr* entre threads
default.valoir_par          verb         valoir par défaut (agent theme)
press_and_hold.button       verb         maintenir enfoncé (agent theme) cost=4/0
held_down.pressed           adjective    enfoncé
comprise.count              verb         comporter (agent theme) cost=8/0
set_to_true.flag            adjective    défini* à vrai
set_to_false.flag           adjective    défini* à faux
direct_sunlight.sun         noun         lumière* directe* du soleil:fem:mass
improper_use.misuse         noun         mauvaise* utilisation*:fem:mass
apologize_for.letter        formula      nous vous prions de nous excuser (theme:pour|de?) cost=-2/0 ; nous vous prions de bien vouloir nous excuser (theme:pour|de?) cost=-2/1
